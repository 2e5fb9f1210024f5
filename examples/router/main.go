// Command router is the controller of router.p4. It loads the compiled program into a switch, with
// two routes and a class, and knows nothing of the discipline.
//
//	router ADDRESS router.json router.p4info.bin
package main

import (
	"context"
	"log"
	"os"
	"time"

	"github.com/qdc/qdc/p4rt"
)

// route leads to the network 10.0.n.0/24, whose host is on port n.
func route(n uint64) p4rt.Entry {
	return p4rt.Entry{
		Table: "routes", Match: map[string]p4rt.Match{"destination": {Value: p4rt.Uint(10<<24 | n<<8), Prefix: 24}},
		Action: "forward", Params: map[string]p4rt.Value{"port": p4rt.Uint(n), "source": p4rt.Uint(2<<40 | n), "destination": p4rt.Uint(n)},
	}
}

// urgentUDP puts UDP in class 0.
var urgentUDP = p4rt.Entry{
	Table: "classes", Match: map[string]p4rt.Match{"protocol": p4rt.Exact(17)},
	Action: "set_class", Params: map[string]p4rt.Value{"class": p4rt.Uint(0)},
}

func load(ctx context.Context, address, configPath, infoPath string) (err error) {
	pipeline := p4rt.Pipeline{Cookie: 1}
	if pipeline.Config, err = os.ReadFile(configPath); err != nil {
		return err
	}
	if pipeline.Info, err = os.ReadFile(infoPath); err != nil {
		return err
	}
	client, err := p4rt.Connect(ctx, p4rt.Config{Address: address, Patience: 30 * time.Second})
	if err != nil {
		return err
	}
	defer client.Close()
	if err = client.SetPipeline(ctx, pipeline); err == nil {
		_, err = client.Apply(ctx, []p4rt.Entity{route(1), route(2), urgentUDP})
	}
	return err
}

func main() {
	if len(os.Args) != 4 {
		log.Fatal("usage: router ADDRESS router.json router.p4info.bin")
	}
	if err := load(context.Background(), os.Args[1], os.Args[2], os.Args[3]); err != nil {
		log.Fatal(err)
	}
}
