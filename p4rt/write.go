package p4rt

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"

	"github.com/qdc/qdc/p4rt/internal/p4pb"
)

// batchSize keeps a write, and the details of its failure, within gRPC's limits.
const batchSize = 128

// Op is what an update does.
type Op int

// The operations, numbered as in P4Runtime.
const (
	Insert Op = iota + 1
	Modify
	Delete
)

func (op Op) String() string { return strings.ToLower(p4pb.Update_Type(op).String()) }

// Update is one change to a switch.
type Update struct {
	Op     Op
	Entity Entity
}

// Failure is an update that the switch refused.
type Failure struct {
	Update
	Code    codes.Code
	Message string
}

// WriteError lists the updates of a write that failed. The others took effect.
type WriteError struct {
	Failures []Failure
	Total    int
}

func (e *WriteError) Error() string {
	text := fmt.Sprintf("the switch refused %d of %d updates", len(e.Failures), e.Total)
	for _, f := range e.Failures {
		text += fmt.Sprintf("\n  %s %s: %s (%s)", f.Op, f.Entity, f.Message, f.Code)
	}
	return text
}

// Write makes the updates, in batches. It sends nothing unless the program knows
// every name in them.
func (c *Client) Write(ctx context.Context, updates ...Update) error {
	s, info, err := c.program(ctx)
	if err != nil {
		return err
	}
	encoded := make([]*p4pb.Update, len(updates))
	for i, u := range updates {
		entity, err := u.Entity.encode(info)
		if err != nil {
			return fmt.Errorf("%s: %w", u.Entity, err)
		}
		encoded[i] = &p4pb.Update{Type: p4pb.Update_Type(u.Op), Entity: entity}
	}
	refused := &WriteError{Total: len(updates)}
	for batch := range slices.Chunk(encoded, batchSize) {
		request := &p4pb.WriteRequest{DeviceId: c.config.DeviceID, ElectionId: s.election, Updates: batch}
		err := c.call(ctx, c.config.Timeout, "Write", request, new(p4pb.WriteResponse))
		details := errorDetails(err)
		if err != nil && len(details) != len(batch) {
			return c.describe(ctx, "writing to", err)
		}
		for i, d := range details {
			if d.CanonicalCode != 0 {
				refused.Failures = append(refused.Failures, Failure{updates[i], codes.Code(d.CanonicalCode), d.Message})
			}
		}
		updates = updates[len(batch):]
	}
	if len(refused.Failures) > 0 {
		return refused
	}
	return nil
}

// errorDetails returns the outcome of each part of a failed batch.
func errorDetails(err error) []*p4pb.Error {
	var list []*p4pb.Error
	for _, detail := range status.Convert(err).Proto().GetDetails() {
		e := new(p4pb.Error)
		if !strings.HasSuffix(detail.TypeUrl, "/p4.v1.Error") || proto.Unmarshal(detail.Value, e) != nil {
			return nil
		}
		list = append(list, e)
	}
	return list
}
