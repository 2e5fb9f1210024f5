package p4rt

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/qdc/qdc/p4rt/internal/p4pb"
)

// Apply makes the switch hold the entities, and removes every other entry of the
// tables in owned. It writes only what differs, so applying the same configuration
// again changes nothing. It returns the number of updates that it made.
func (c *Client) Apply(ctx context.Context, entities []Entity, owned ...string) (int, error) {
	_, info, err := c.program(ctx)
	if err != nil {
		return 0, err
	}
	state := &snapshot{client: c, info: info, asked: map[string]bool{}, held: map[string]*p4pb.Entity{}}
	var removals, changes []Update
	wanted := map[string]bool{}
	for _, entity := range entities {
		want, err := entity.encode(info)
		if err != nil {
			return 0, fmt.Errorf("%s: %w", entity, err)
		}
		if err := state.fetch(ctx, queryFor(want)); err != nil {
			return 0, err
		}
		key := keyOf(want)
		if wanted[key] {
			return 0, fmt.Errorf("%s: the configuration has this key twice", entity)
		}
		wanted[key] = true
		if have := state.held[key]; have == nil && !want.GetTableEntry().GetIsDefaultAction() {
			changes = append(changes, Update{Insert, entity})
		} else if !proto.Equal(have, want) {
			changes = append(changes, Update{Modify, entity})
		}
	}
	for _, name := range owned {
		table, err := byName("table", info.pb.Tables, name)
		if err != nil {
			return 0, err
		}
		if err := state.fetch(ctx, tableEntity(&p4pb.TableEntry{TableId: table.Preamble.Id})); err != nil {
			return 0, err
		}
		for _, key := range slices.Sorted(maps.Keys(state.held)) {
			if have := state.held[key].GetTableEntry(); !wanted[key] && have.GetTableId() == table.Preamble.Id {
				entry, _ := info.decodeEntry(have) // fetch has decoded it before
				removals = append(removals, Update{Delete, entry})
			}
		}
	}
	// A switch may reorder a batch, and a full table needs its removals first.
	if err := c.Write(ctx, removals...); err != nil {
		return 0, err
	}
	return len(removals) + len(changes), c.Write(ctx, changes...)
}

// snapshot is the part of a switch's state that has been read so far.
type snapshot struct {
	client *Client
	info   *Info
	asked  map[string]bool
	held   map[string]*p4pb.Entity // by keyOf, in the form that encode gives
}

func (s *snapshot) fetch(ctx context.Context, query *p4pb.Entity) error {
	if s.asked[wire(query)] {
		return nil
	}
	s.asked[wire(query)] = true
	found, err := s.client.read(ctx, query)
	for _, entity := range found {
		if entity, err = s.normalize(entity); err != nil {
			break
		}
		s.held[keyOf(entity)] = entity
	}
	return err
}

// normalize removes the freedom that a switch has in order and padding.
func (s *snapshot) normalize(e *p4pb.Entity) (*p4pb.Entity, error) {
	if entry := e.GetTableEntry(); entry != nil {
		decoded, err := s.info.decodeEntry(entry)
		if err != nil {
			return nil, err
		}
		return decoded.encode(s.info)
	}
	if session := e.GetPacketReplicationEngineEntry().GetCloneSessionEntry(); session != nil {
		session.Replicas = replicas(replicaPorts(session.Replicas)...)
	}
	if group := e.GetPacketReplicationEngineEntry().GetMulticastGroupEntry(); group != nil {
		group.Replicas = replicas(replicaPorts(group.Replicas)...)
	}
	return e, nil
}

// queryFor is a read that finds e if the switch has it. For a table it is the whole table.
func queryFor(e *p4pb.Entity) *p4pb.Entity {
	replication := e.GetPacketReplicationEngineEntry()
	switch entry := e.GetTableEntry(); {
	case entry != nil:
		return tableEntity(&p4pb.TableEntry{TableId: entry.TableId, IsDefaultAction: entry.IsDefaultAction})
	case replication.GetCloneSessionEntry() != nil:
		return sessionEntity(&p4pb.CloneSessionEntry{SessionId: replication.GetCloneSessionEntry().SessionId})
	case replication != nil:
		return groupEntity(&p4pb.MulticastGroupEntry{MulticastGroupId: replication.GetMulticastGroupEntry().GetMulticastGroupId()})
	}
	return digestEntity(&p4pb.DigestEntry{DigestId: e.GetDigestEntry().GetDigestId()})
}

// keyOf is equal for two entities that can't both be on a switch.
func keyOf(e *p4pb.Entity) string {
	key := queryFor(e)
	if entry := e.GetTableEntry(); entry != nil {
		key.GetTableEntry().Match, key.GetTableEntry().Priority = entry.Match, entry.Priority
	}
	return wire(key)
}

func wire(e *p4pb.Entity) string {
	data, _ := proto.MarshalOptions{Deterministic: true}.Marshal(e) // only a string field could fail
	return string(data)
}
