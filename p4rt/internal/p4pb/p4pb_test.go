package p4pb_test

import (
	"fmt"
	"strings"
	"testing"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protodesc"
	"google.golang.org/protobuf/reflect/protoreflect"
	"google.golang.org/protobuf/types/descriptorpb"

	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/p4rt/internal/p4pb"
)

const dumpDescriptors = `
import os, sys
# The package's code is from an old protoc, which only this implementation still loads.
os.environ["PROTOCOL_BUFFERS_PYTHON_IMPLEMENTATION"] = "python"
from google.protobuf import descriptor_pb2
from p4.v1 import p4runtime_pb2

files, pending = {}, [p4runtime_pb2.DESCRIPTOR]
while pending:
    file = pending.pop()
    files[file.name] = descriptor_pb2.FileDescriptorProto.FromString(file.serialized_pb)
    pending += file.dependencies
sys.stdout.buffer.write(descriptor_pb2.FileDescriptorSet(file=files.values()).SerializeToString())
`

// roots are the messages that go on the wire alone. Every other must be reached from one.
const roots = `p4.config.v1.P4Info p4.v1.Error p4.v1.WriteRequest p4.v1.WriteResponse p4.v1.ReadRequest p4.v1.ReadResponse
	p4.v1.SetForwardingPipelineConfigRequest p4.v1.SetForwardingPipelineConfigResponse p4.v1.StreamMessageRequest
	p4.v1.GetForwardingPipelineConfigRequest p4.v1.GetForwardingPipelineConfigResponse p4.v1.StreamMessageResponse`

type comparison struct {
	seen        map[protoreflect.FullName]bool
	fields      int
	differences []string
}

func (c *comparison) differ(at protoreflect.Descriptor, format string, args ...any) {
	c.differences = append(c.differences, fmt.Sprintf("%s: ", at.FullName())+fmt.Sprintf(format, args...))
}

func (c *comparison) message(ours, official protoreflect.MessageDescriptor) {
	if c.seen[ours.FullName()] {
		return
	}
	c.seen[ours.FullName()] = true
	for i := range ours.Fields().Len() {
		c.fields++
		field := ours.Fields().Get(i)
		if other := official.Fields().ByNumber(field.Number()); other == nil || other.Name() != field.Name() {
			c.differ(field, "%s has no field %d of that name", official.FullName(), field.Number())
		} else {
			c.field(field, other)
		}
	}
}

func (c *comparison) field(ours, official protoreflect.FieldDescriptor) {
	switch {
	case ours.Name() == "p4info" && ours.Kind() == protoreflect.BytesKind && official.Message() != nil:
		// On the wire, a message is its bytes.
	case ours.Kind() != official.Kind() || ours.Cardinality() != official.Cardinality():
		c.differ(ours, "got %v %v, want %v %v", ours.Cardinality(), ours.Kind(), official.Cardinality(), official.Kind())
	case ours.Message() != nil:
		c.message(ours.Message(), official.Message())
	case ours.Enum() != nil:
		for i := range ours.Enum().Values().Len() {
			value := ours.Enum().Values().Get(i)
			if other := official.Enum().Values().ByNumber(value.Number()); other == nil || other.Name() != value.Name() {
				c.differ(value, "%s has no value %d of that name", official.Enum().FullName(), value.Number())
			}
		}
	}
}

func (c *comparison) reached(messages protoreflect.MessageDescriptors) {
	for i := range messages.Len() {
		if m := messages.Get(i); c.seen[m.FullName()] {
			c.reached(m.Messages())
		} else {
			c.differ(m, "no official message leads to it")
		}
	}
}

func TestEveryFieldIsTheOfficialOne(t *testing.T) {
	set := new(descriptorpb.FileDescriptorSet)
	p4test.Must(t, proto.Unmarshal([]byte(p4test.Python(t, "p4.v1", dumpDescriptors)), set))
	official, err := protodesc.NewFiles(set)
	p4test.Must(t, err)
	compare := func(ours protoreflect.FileDescriptor) *comparison {
		c := &comparison{seen: map[protoreflect.FullName]bool{}}
		for _, name := range strings.Fields(roots) {
			root, err := official.FindDescriptorByName(protoreflect.FullName(name))
			p4test.Must(t, err)
			c.message(ours.Messages().ByName(root.Name()), root.(protoreflect.MessageDescriptor))
		}
		c.reached(ours.Messages())
		return c
	}
	c := compare(p4pb.File_p4rt_proto)
	t.Logf("compared %d fields of %d messages", c.fields, len(c.seen))
	for _, difference := range c.differences {
		t.Error(difference)
	}

	wrong := protodesc.ToFileDescriptorProto(p4pb.File_p4rt_proto)
	wrong.MessageType[0].Field[0].Number = proto.Int32(99)
	file, err := protodesc.NewFile(wrong, nil)
	p4test.Must(t, err)
	if got := compare(file).differences; len(got) != 1 {
		t.Errorf("one wrong number gave the differences %q", got)
	}
}

func TestOfficialNamesStayFree(t *testing.T) {
	if name := p4pb.File_p4rt_proto.Package(); strings.HasPrefix(string(name), "p4.") {
		t.Errorf("the package %s would clash with the official bindings", name)
	}
}
