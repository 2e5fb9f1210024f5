package p4rt

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"google.golang.org/grpc/codes"

	"github.com/qdc/qdc/p4rt/internal/p4pb"
)

// Packet is a packet to or from the switch's CPU port.
type Packet struct {
	Payload  []byte
	Metadata map[string]Value // the fields of the program's controller header
}

// Digest is a list of messages from one digest of the program.
type Digest struct {
	Name     string
	Messages [][]Value // each message's fields, in the order of their declaration
}

// Message is what the switch sends unasked. One field is set.
type Message struct {
	Packet *Packet
	Digest *Digest
}

// Send gives a packet to the pipeline.
func (c *Client) Send(ctx context.Context, packet Packet) error {
	s, info, err := c.program(ctx)
	if err != nil {
		return err
	}
	out := &p4pb.PacketOut{Payload: packet.Payload}
	if err := encodeMembers("packet-out field", info.controllerHeader("packet_out"), packet.Metadata, func(id uint32, value []byte) {
		out.Metadata = append(out.Metadata, &p4pb.PacketMetadata{MetadataId: id, Value: value})
	}); err != nil {
		return err
	}
	return c.describe(ctx, "sending a packet to", s.send(&p4pb.StreamMessageRequest{Update: &p4pb.StreamMessageRequest_Packet{Packet: out}}))
}

// SendFrame gives the pipeline exactly these bytes. If the program has a header for packet-outs, the
// first of them go as its fields.
func (c *Client) SendFrame(ctx context.Context, frame []byte) error {
	_, info, err := c.program(ctx)
	if err != nil {
		return err
	}
	fields, bits := info.controllerHeader("packet_out"), 0
	for _, f := range fields {
		bits += int(f.Bitwidth)
	}
	size := (bits + 7) / 8
	if len(frame) < size {
		return fmt.Errorf("a frame of %d bytes is shorter than the program's header for packet-outs", len(frame))
	}
	packet := Packet{Payload: frame[size:], Metadata: map[string]Value{}}
	rest := new(big.Int).SetBytes(frame[:size])
	rest.Rsh(rest, uint(8*size-bits))
	for _, f := range slices.Backward(fields) {
		value := new(big.Int)
		rest.QuoRem(rest, new(big.Int).Lsh(big.NewInt(1), uint(f.Bitwidth)), value)
		packet.Metadata[f.Name] = Value(value.Bytes()).Canonical()
	}
	return c.Send(ctx, packet)
}

// Receive waits for the next packet or digest, and acknowledges a digest.
func (c *Client) Receive(ctx context.Context) (Message, error) {
	s, info, err := c.program(ctx)
	if err != nil {
		return Message{}, err
	}
	s.listening.Store(true)
	for {
		var message *p4pb.StreamMessageResponse
		select {
		case <-ctx.Done():
			return Message{}, ctx.Err()
		case message = <-s.inbox:
		}
		switch {
		case message == nil:
			s.unheard.Store(false)
			return Message{}, c.describe(ctx, "listening to", context.Cause(s.ctx))
		case message.GetPacket() != nil:
			return Message{Packet: info.decodePacket(message.GetPacket())}, nil
		case message.GetDigest() != nil:
			list := message.GetDigest()
			ack := &p4pb.DigestListAck{DigestId: list.DigestId, ListId: list.ListId}
			// If this fails the session has ended, which a later Receive says.
			_ = s.send(&p4pb.StreamMessageRequest{Update: &p4pb.StreamMessageRequest_DigestAck{DigestAck: ack}})
			digest, err := info.decodeDigest(list)
			return Message{Digest: digest}, err
		case message.GetError() != nil:
			e := message.GetError()
			return Message{}, fmt.Errorf("the switch refused a message: %s (%s)", e.Message, codes.Code(e.CanonicalCode))
		}
	}
}

func (i *Info) decodePacket(in *p4pb.PacketIn) *Packet {
	packet := &Packet{Payload: in.Payload, Metadata: map[string]Value{}}
	for _, m := range in.Metadata {
		packet.Metadata[memberName(i.controllerHeader("packet_in"), m.MetadataId)] = Value(m.Value).Canonical()
	}
	return packet
}

func (i *Info) decodeDigest(list *p4pb.DigestList) (*Digest, error) {
	info, err := byID("digest", i.pb.Digests, list.DigestId)
	if err != nil {
		return nil, err
	}
	digest := &Digest{Name: shortName(info)}
	for _, data := range list.Data {
		digest.Messages = append(digest.Messages, flatten(data, nil))
	}
	return digest, nil
}

func flatten(data *p4pb.P4Data, fields []Value) []Value {
	if bits, ok := data.GetData().(*p4pb.P4Data_Bitstring); ok {
		return append(fields, Value(bits.Bitstring).Canonical())
	}
	for _, member := range append(data.GetStruct().GetMembers(), data.GetTuple().GetMembers()...) {
		fields = flatten(member, fields)
	}
	return fields
}
