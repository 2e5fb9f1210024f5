package bmv2ctl

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"net"
	"slices"
	"strconv"
	"strings"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/p4rt"
	"github.com/qdc/qdc/trace"
)

// Setup is all that a controller has told a live switch. It is kept on the switch, as
// the metadata of the first link's entry, so the next controller needs no files of ours.
type Setup struct {
	Discipline string         `json:"discipline"` // a built-in name or an absolute path
	Build      []lang.Setting `json:"build"`
	Options    bmv2.Options   `json:"options"`
	Links      []Link         `json:"links"`
	Ports      []int          `json:"ports"` // those that a flood reaches
	Routes     Routes         `json:"routes"`
	DSCP       trace.DSCP     `json:"dscp"`
	// Audit has the switch report every arrival and decision.
	Audit bool `json:"audit"`
}

// Link is a port that has the discipline.
type Link struct {
	Port    int            `json:"port"`
	Changes []lang.Setting `json:"changes"` // since the build, one for each name
}

// Routes gives an output port for an input port or, with more weight, for a destination's
// Ethernet address. Other frames are flooded.
type Routes map[string]int

// ParseRoutes reads rules such as 1=2 and 02:00:00:00:00:01=3.
func ParseRoutes(rules ...string) (Routes, error) {
	routes := Routes{}
	for _, rule := range rules {
		from, to, _ := strings.Cut(rule, "=")
		port, err := strconv.Atoi(to)
		if address, notAddress := net.ParseMAC(from); notAddress == nil && len(address) == 6 {
			from = address.String()
		} else if in, notPort := strconv.Atoi(from); notPort == nil {
			from = strconv.Itoa(in)
		} else {
			err = notPort
		}
		if err != nil {
			return nil, fmt.Errorf("got the route %q, want PORT=PORT or ETHERNET_ADDRESS=PORT", rule)
		}
		if old, twice := routes[from]; twice && old != port {
			return nil, fmt.Errorf("%s is routed to both port %d and port %d", from, old, port)
		}
		routes[from] = port
	}
	return routes, nil
}

// Plan is a setup, checked and compiled.
type Plan struct {
	Setup
	Program *bmv2.Program
	// Running is each link's discipline, with its present parameters.
	Running []*lang.Discipline
}

// Plan checks a setup, without touching a switch.
func (s Setup) Plan() (*Plan, error) {
	built, err := disciplines.Load(s.Discipline, s.Build)
	if err != nil {
		return nil, err
	}
	p := &Plan{Setup: s}
	if p.Program, err = bmv2.Emit(built.Program, s.Options); err != nil {
		return nil, err
	}
	if len(s.Links) > p.Program.Options.Links && s.Options.Links == 0 {
		s.Options.Links = len(s.Links)
		return s.Plan()
	}
	for _, link := range s.Links {
		running := built
		if len(link.Changes) > 0 {
			if running, err = built.With(link.Changes); err != nil {
				return nil, err
			}
		}
		p.Running = append(p.Running, running)
	}
	return p, p.check()
}

func (p *Plan) check() error {
	if len(p.Links) == 0 {
		return errors.New("no port has the discipline")
	}
	if len(p.Links) > p.Program.Options.Links {
		return fmt.Errorf("%d ports have the discipline, and the program is built for %d", len(p.Links), p.Program.Options.Links)
	}
	if p.Options.Library && len(p.Routes)+len(p.Ports)+len(p.DSCP) > 0 {
		return errors.New("a library has no routes and no class map: the program around it chooses each packet's port and class")
	}
	ports := slices.Concat(p.Ports, slices.Collect(maps.Values(p.Routes)))
	for from := range p.Routes {
		if port, err := strconv.Atoi(from); err == nil {
			ports = append(ports, port)
		}
	}
	for i, link := range p.Links {
		if p.linkOf(link.Port) != i {
			return fmt.Errorf("port %d is given the discipline twice", link.Port)
		}
		ports = append(ports, link.Port)
	}
	for _, port := range ports {
		if port < 0 || port >= bmv2.LoopPort || port == bmv2.CPUPort {
			return fmt.Errorf("got port %d, want 0 to %d but not %d, the CPU's", port, bmv2.LoopPort-1, bmv2.CPUPort)
		}
	}
	_, _, err := p.DSCP.Table(p.Program.IR.Classes)
	return err
}

func (s Setup) linkOf(port int) int {
	return slices.IndexFunc(s.Links, func(l Link) bool { return l.Port == port })
}

// LinksOf returns the numbers of the ports' links, or of all links if no port is given.
func (s Setup) LinksOf(ports []int) ([]int, error) {
	for _, port := range ports {
		if s.linkOf(port) < 0 {
			return nil, fmt.Errorf("port %d doesn't have the discipline", port)
		}
	}
	var links []int
	for i, link := range s.Links {
		if len(ports) == 0 || slices.Contains(ports, link.Port) {
			links = append(links, i)
		}
	}
	return links, nil
}

// Wired is s with the discipline on the ports. If the switch has just two ports and
// no routes, it joins them.
func (s Setup) Wired(ports []int) Setup {
	s.Links = nil
	for _, port := range ports {
		s.Links = append(s.Links, Link{Port: port})
	}
	if len(s.Routes) == 0 && len(s.Ports) == 2 {
		s.Routes = Routes{strconv.Itoa(s.Ports[0]): s.Ports[1], strconv.Itoa(s.Ports[1]): s.Ports[0]}
	}
	return s
}

// Unreached lists the ports with the discipline to which no route leads.
func (s Setup) Unreached() (ports []int) {
	for _, link := range s.Links {
		if !slices.Contains(slices.Collect(maps.Values(s.Routes)), link.Port) {
			ports = append(ports, link.Port)
		}
	}
	return ports
}

// Changed is s with new settings on some links.
func (s Setup) Changed(settings []lang.Setting, links ...int) Setup {
	s.Links = slices.Clone(s.Links)
	for _, i := range links {
		changes := slices.Clone(s.Links[i].Changes)
		for _, setting := range settings {
			if at := slices.IndexFunc(changes, func(old lang.Setting) bool { return old.Name == setting.Name }); at >= 0 {
				changes[at] = setting
			} else {
				changes = append(changes, setting)
			}
		}
		s.Links[i].Changes = changes
	}
	return s
}

func entry(table, key string, match uint64, action string, params map[string]uint64) p4rt.Entry {
	e := p4rt.Entry{Table: table, Match: map[string]p4rt.Match{key: p4rt.Exact(match)}, Action: action, Params: map[string]p4rt.Value{}}
	for name, value := range params {
		e.Params[name] = p4rt.Uint(value)
	}
	return e
}

// linkEntries attach the links to their ports and clocks.
func (p *Plan) linkEntries() ([]p4rt.Entity, error) {
	var entities []p4rt.Entity
	for i, link := range p.Links {
		quiet := map[bool]uint64{false: 1}[p.Audit]
		e := entry("links", "link", uint64(i), "attach", map[string]uint64{"port": uint64(link.Port), "speed": speed(p.Running[i].Rate), "quiet": quiet})
		if i == 0 {
			var err error
			if e.Metadata, err = json.Marshal(p.Setup); err != nil {
				return nil, err
			}
		}
		entities = append(entities, e)
	}
	return entities, nil
}

// speed is the ticks in a microsecond, times 2^32.
func speed(rate int64) uint64 {
	n := new(big.Int).Lsh(big.NewInt(rate), 32)
	return n.Quo(n, big.NewInt(8e6)).Uint64()
}

// pathTables are those that pathEntries fills.
func (p *Plan) pathTables() []string {
	if p.Options.Library {
		return []string{"disciplined"}
	}
	return []string{"by_address", "by_port", "disciplined", "classes"}
}

// pathEntries lead frames to the links.
func (p *Plan) pathEntries() []p4rt.Entity {
	var entities []p4rt.Entity
	for i, link := range p.Links {
		entities = append(entities, entry("disciplined", "port", uint64(link.Port), "enqueue", map[string]uint64{"link": uint64(i)}))
	}
	if p.Options.Library {
		return entities
	}
	flood := p4rt.MulticastGroup{ID: bmv2.FloodGroup}
	for _, port := range p.Ports {
		flood.Ports = append(flood.Ports, uint32(port))
	}
	copies := map[string]p4rt.Value{"copies": p4rt.Uint(uint64(len(flood.Ports)))}
	entities = append(entities, flood, p4rt.Entry{Table: "by_port", Default: true, Action: "flood", Params: copies})
	for _, from := range slices.Sorted(maps.Keys(p.Routes)) {
		to := map[string]uint64{"port": uint64(p.Routes[from])}
		if address, err := net.ParseMAC(from); err == nil {
			entities = append(entities, entry("by_address", "destination", p4rt.Value(address).Uint64(), "forward", to))
		} else if port, err := strconv.Atoi(from); err == nil {
			entities = append(entities, entry("by_port", "port", uint64(port), "forward", to))
		}
	}
	classes, last, _ := p.DSCP.Table(p.Program.IR.Classes) // check has passed it
	last = min(last, p.Program.Classes-1)
	for dscp, class := range classes {
		if class < last {
			entities = append(entities, entry("classes", "dscp", uint64(dscp), "set_class", map[string]uint64{"class": uint64(class)}))
		}
	}
	return append(entities, p4rt.Entry{
		Table: "classes", Default: true, Action: "set_class", Params: map[string]p4rt.Value{"class": p4rt.Uint(uint64(last))},
	})
}
