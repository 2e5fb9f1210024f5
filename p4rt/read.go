package p4rt

import (
	"context"
	"errors"
	"fmt"
	"io"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/qdc/qdc/p4rt/internal/p4pb"
)

// Count is the reading of one cell of a counter.
type Count struct{ Packets, Bytes int64 }

// Entries reads a table's entries, but for its default.
func (c *Client) Entries(ctx context.Context, table string) ([]Entry, error) {
	_, info, err := c.program(ctx)
	if err != nil {
		return nil, err
	}
	t, err := byName("table", info.pb.Tables, table)
	if err != nil {
		return nil, err
	}
	found, err := c.read(ctx, tableEntity(&p4pb.TableEntry{TableId: t.Preamble.Id}))
	if err != nil {
		return nil, err
	}
	entries := make([]Entry, len(found))
	for i, entity := range found {
		if entries[i], err = info.decodeEntry(entity.GetTableEntry()); err != nil {
			return nil, err
		}
	}
	return entries, nil
}

// Counter reads every cell of a counter.
func (c *Client) Counter(ctx context.Context, name string) ([]Count, error) {
	_, info, err := c.program(ctx)
	if err != nil {
		return nil, err
	}
	counter, err := byName("counter", info.pb.Counters, name)
	if err != nil {
		return nil, err
	}
	found, err := c.read(ctx, &p4pb.Entity{Entity: &p4pb.Entity_CounterEntry{
		CounterEntry: &p4pb.CounterEntry{CounterId: counter.Preamble.Id},
	}})
	if err != nil {
		return nil, err
	}
	counts := make([]Count, counter.Size)
	for _, entity := range found {
		cell := entity.GetCounterEntry()
		index := cell.GetIndex().GetIndex()
		if index < 0 || index >= counter.Size {
			return nil, fmt.Errorf("the switch gave cell %d of counter %s, which has %d", index, name, counter.Size)
		}
		counts[index] = Count{Packets: cell.GetData().GetPacketCount(), Bytes: cell.GetData().GetByteCount()}
	}
	return counts, nil
}

// read returns the entities that match a query.
func (c *Client) read(ctx context.Context, query *p4pb.Entity) ([]*p4pb.Entity, error) {
	limited, cancel := context.WithTimeout(ctx, c.config.Timeout)
	defer cancel()
	stream, err := c.conn.NewStream(limited, &grpc.StreamDesc{ServerStreams: true}, service+"Read")
	if err == nil {
		err = stream.SendMsg(&p4pb.ReadRequest{DeviceId: c.config.DeviceID, Entities: []*p4pb.Entity{query}})
	}
	var found []*p4pb.Entity
	for err == nil {
		reply := new(p4pb.ReadResponse)
		err = stream.RecvMsg(reply)
		found = append(found, reply.Entities...)
	}
	if errors.Is(err, io.EOF) || status.Code(err) == codes.NotFound {
		return found, nil
	}
	if details := errorDetails(err); len(details) == 1 && codes.Code(details[0].CanonicalCode) == codes.NotFound {
		return nil, nil
	}
	return nil, c.describe(ctx, "reading from", err)
}
