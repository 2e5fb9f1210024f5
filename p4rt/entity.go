package p4rt

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/qdc/qdc/p4rt/internal/p4pb"
)

// Entity is something that a controller writes to a switch: an Entry, a
// CloneSession, a MulticastGroup or a DigestConfig.
type Entity interface {
	fmt.Stringer
	encode(*Info) (*p4pb.Entity, error)
}

// Match is what an entry asks of one key field. The table says which parts count.
type Match struct {
	Value  Value // the low end, in a range
	Mask   Value // of a ternary field; nil is every bit
	Prefix int   // of a longest-prefix field
	High   Value // of a range field
}

// Exact matches one value.
func Exact(v uint64) Match { return Match{Value: Uint(v)} }

// Entry is an entry of a match table. Names are P4Info's full names or aliases.
type Entry struct {
	Table    string
	Match    map[string]Match // a field that is left out matches anything
	Default  bool             // the entry is the table's default action, and has no Match
	Priority int
	Action   string
	Params   map[string]Value
	Metadata []byte // the switch keeps it for the controller, and doesn't read it
}

func (e Entry) String() string {
	var keys, params []string
	for _, name := range slices.Sorted(maps.Keys(e.Match)) {
		keys = append(keys, fmt.Sprintf("%s=%s", name, e.Match[name].Value))
	}
	if e.Default {
		keys = []string{"default"}
	}
	for _, name := range slices.Sorted(maps.Keys(e.Params)) {
		params = append(params, fmt.Sprintf("%s=%s", name, e.Params[name]))
	}
	return fmt.Sprintf("%s[%s] -> %s(%s)", e.Table, strings.Join(keys, ", "), e.Action, strings.Join(params, ", "))
}

func (e Entry) encode(info *Info) (*p4pb.Entity, error) {
	entry, err := info.encodeEntry(e)
	return tableEntity(entry), err
}

// CloneSession sends the clones of a session to one port.
type CloneSession struct{ ID, Port uint32 }

func (s CloneSession) String() string { return fmt.Sprintf("clone session %d", s.ID) }

func (s CloneSession) encode(*Info) (*p4pb.Entity, error) {
	return sessionEntity(&p4pb.CloneSessionEntry{SessionId: s.ID, Replicas: replicas(s.Port)}), nil
}

// MulticastGroup sends a copy of a packet to each of its ports.
type MulticastGroup struct {
	ID    uint32
	Ports []uint32
}

func (g MulticastGroup) String() string { return fmt.Sprintf("multicast group %d", g.ID) }

func (g MulticastGroup) encode(*Info) (*p4pb.Entity, error) {
	return groupEntity(&p4pb.MulticastGroupEntry{MulticastGroupId: g.ID, Replicas: replicas(g.Ports...)}), nil
}

// DigestConfig turns a digest on. bmv2 sends each message at once only if MaxList is 1.
type DigestConfig struct {
	Name       string
	MaxDelay   time.Duration
	MaxList    int
	AckTimeout time.Duration // how long the switch holds back repeats of a message
}

func (d DigestConfig) String() string { return "digest " + d.Name }

func (d DigestConfig) encode(info *Info) (*p4pb.Entity, error) {
	digest, err := byName("digest", info.pb.Digests, d.Name)
	if err != nil {
		return nil, err
	}
	return digestEntity(&p4pb.DigestEntry{DigestId: digest.Preamble.Id, Config: &p4pb.DigestEntry_Config{
		MaxTimeoutNs: int64(d.MaxDelay), MaxListSize: int32(d.MaxList), AckTimeoutNs: int64(d.AckTimeout),
	}}), nil
}

// replicas lists the ports in one order, so that equal sets compare equal.
func replicas(ports ...uint32) []*p4pb.Replica {
	var list []*p4pb.Replica
	for _, port := range slices.Compact(slices.Sorted(slices.Values(ports))) {
		list = append(list, &p4pb.Replica{PortKind: &p4pb.Replica_EgressPort{EgressPort: port}, Instance: 1})
	}
	return list
}

func replicaPorts(list []*p4pb.Replica) []uint32 {
	var ports []uint32
	for _, r := range list {
		ports = append(ports, r.GetEgressPort()|uint32(Value(r.GetPort()).Uint64()))
	}
	return ports
}

func tableEntity(e *p4pb.TableEntry) *p4pb.Entity {
	return &p4pb.Entity{Entity: &p4pb.Entity_TableEntry{TableEntry: e}}
}

func digestEntity(e *p4pb.DigestEntry) *p4pb.Entity {
	return &p4pb.Entity{Entity: &p4pb.Entity_DigestEntry{DigestEntry: e}}
}

func sessionEntity(e *p4pb.CloneSessionEntry) *p4pb.Entity {
	return replicationEntity(&p4pb.PacketReplicationEngineEntry{
		Type: &p4pb.PacketReplicationEngineEntry_CloneSessionEntry{CloneSessionEntry: e},
	})
}

func groupEntity(e *p4pb.MulticastGroupEntry) *p4pb.Entity {
	return replicationEntity(&p4pb.PacketReplicationEngineEntry{
		Type: &p4pb.PacketReplicationEngineEntry_MulticastGroupEntry{MulticastGroupEntry: e},
	})
}

func replicationEntity(e *p4pb.PacketReplicationEngineEntry) *p4pb.Entity {
	return &p4pb.Entity{Entity: &p4pb.Entity_PacketReplicationEngineEntry{PacketReplicationEngineEntry: e}}
}
