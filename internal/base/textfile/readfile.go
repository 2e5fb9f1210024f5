package textfile

import (
	"io"
	"os"
)

// ReadFile returns a whole text file as NewReader reads it.
func ReadFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(NewReader(file))
}
