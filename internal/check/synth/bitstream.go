package synth

import (
	"context"
	"os"
	"path/filepath"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/tool"
)

// configurationFile is where nextpnr writes a routed design.
const configurationFile = "routed.config"

// pack turns a routed design into a bitstream.
func pack(ctx context.Context, configuration, path string) error {
	ecppack, err := findTool("yowasp-ecppack", "ecppack")
	if err != nil {
		return err
	}
	routed, err := os.ReadFile(configuration)
	if err != nil {
		return err
	}
	const packed = "design.bit"
	dir, err := tool.Cached(ecppack, nil, map[string][]byte{configurationFile: routed}, func(dir string) error {
		defer os.Remove(filepath.Join(dir, configurationFile))
		_, err := tool.Run(ctx, dir, ecppack, "--compress", configurationFile, packed)
		return err
	})
	if err != nil {
		return err
	}
	bitstream, err := os.ReadFile(filepath.Join(dir, packed))
	if err != nil {
		return err
	}
	return output.WriteFile(path, bitstream)
}
