package p4rt_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"net"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"google.golang.org/grpc/codes"

	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/p4rt"
)

var must = p4test.Must

// reflector starts a real switch with p4test.Reflector, and returns its controller.
func reflector(t *testing.T) (*bmv2run.Process, *p4rt.Client) {
	p4test.NeedBMv2(t)
	process, client, err := bmv2run.Launch(t.Context(), p4test.Reflector)
	must(t, err)
	t.Cleanup(func() { _ = errors.Join(process.Close(), client.Close()) })
	return process, client
}

func answer(key, result uint64) p4rt.Entry {
	return p4rt.Entry{
		Table: "plain", Match: map[string]p4rt.Match{"key": p4rt.Exact(key)},
		Action: "answer", Params: map[string]p4rt.Value{"result": p4rt.Uint(result)},
	}
}

// ask sends a packet round the switch, and returns what its tables made of the key.
func ask(t *testing.T, client *p4rt.Client, key uint64) uint64 {
	t.Helper()
	payload := []byte("\x00any bytes")
	must(t, client.Send(t.Context(), p4rt.Packet{Payload: payload, Metadata: map[string]p4rt.Value{"key": p4rt.Uint(key)}}))
	message, err := client.Receive(t.Context())
	must(t, err)
	if message.Packet == nil || !bytes.Equal(message.Packet.Payload, payload) {
		t.Fatalf("got %+v", message)
	}
	return message.Packet.Metadata["result"].Uint64()
}

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("got the error %v, want %q", err, text)
	}
}

func TestApplyWritesOnlyWhatDiffers(t *testing.T) {
	_, client := reflector(t)
	fallback := answer(0, 77)
	fallback.Match, fallback.Default = nil, true
	others := []p4rt.Entity{fallback, p4rt.CloneSession{ID: 3, Port: 9}, p4rt.MulticastGroup{ID: 2, Ports: []uint32{5, 1}}, p4rt.DigestConfig{Name: "note_t", MaxList: 1}}
	entries := func(from, to, result uint64) (list []p4rt.Entity) {
		for key := from; key < to; key++ {
			list = append(list, answer(key, result))
		}
		return list
	}
	for _, step := range []struct {
		entities []p4rt.Entity
		updates  int
		answers  [2]uint64 // to the keys 0 and 300
	}{
		{append(entries(0, 300, 1), others...), 304, [2]uint64{1, 77}},
		{append(entries(0, 300, 1), others...), 0, [2]uint64{1, 77}},
		{append(entries(0, 299, 1), answer(300, 2)), 2, [2]uint64{1, 2}}, // the table is full, so the removal must come first
		{append(entries(0, 1, 256), p4rt.MulticastGroup{ID: 2, Ports: []uint32{1}}), 301, [2]uint64{256, 77}},
	} {
		updates, err := client.Apply(t.Context(), step.entities, "plain")
		must(t, err)
		if got := [2]uint64{ask(t, client, 0), ask(t, client, 300)}; updates != step.updates || got != step.answers {
			t.Errorf("got %d updates and the answers %v, want %d and %v", updates, got, step.updates, step.answers)
		}
	}
	_, err := client.Apply(t.Context(), []p4rt.Entity{answer(1, 1), answer(1, 2)})
	wantError(t, err, "has this key twice")
}

func TestEveryKindOfMatchComesBack(t *testing.T) {
	_, client := reflector(t)
	entry := answer(0, 5)
	entry.Table, entry.Priority, entry.Metadata = "mixed", 7, []byte("ours")
	entry.Match = map[string]p4rt.Match{
		"prefix": {Value: p4rt.Value{0}, Prefix: 100}, "bits": {Value: p4rt.Uint(0x100), Mask: p4rt.Uint(0x300)},
		"length": {Value: p4rt.Uint(1), High: p4rt.Uint(70000)}, "port": p4rt.Exact(255),
	}
	must(t, client.Write(t.Context(), p4rt.Update{Op: p4rt.Insert, Entity: entry}))
	got, err := client.Entries(t.Context(), "I.mixed")
	must(t, err)
	if diff := cmp.Diff([]p4rt.Entry{entry}, got, cmpopts.EquateEmpty()); diff != "" {
		t.Error(diff)
	}
	if hit, miss := ask(t, client, 0x1ff), ask(t, client, 0x300); hit != 5 || miss != 0 {
		t.Errorf("got the answers %d and %d", hit, miss)
	}
}

func TestEachFailedUpdateIsNamed(t *testing.T) {
	_, client := reflector(t)
	var updates []p4rt.Update
	for key := range uint64(200) {
		updates = append(updates, p4rt.Update{Op: p4rt.Insert, Entity: answer(key%199, 1)})
	}
	updates[3].Op = p4rt.Delete
	refused, ok := errors.AsType[*p4rt.WriteError](client.Write(t.Context(), updates...))
	if !ok || len(refused.Failures) != 2 || refused.Failures[0].Code != codes.NotFound || refused.Failures[1].Code != codes.AlreadyExists {
		t.Fatalf("got %v", refused)
	}
	wantError(t, refused, "delete plain[key=3]")
	wantError(t, refused, "insert plain[key=0]")
	if entries, err := client.Entries(t.Context(), "plain"); len(entries) != 198 {
		t.Errorf("got %d entries and the error %v", len(entries), err)
	}
}

func TestNothingIsSentWithAWrongName(t *testing.T) {
	_, client := reflector(t)
	for want, spoil := range map[string]func(*p4rt.Entry){
		`unknown table "plane"; there are`:     func(e *p4rt.Entry) { e.Table = "plane" },
		`unknown action "ask"`:                 func(e *p4rt.Entry) { e.Action = "ask" },
		`unknown key field "k"; there are key`: func(e *p4rt.Entry) { e.Match["k"] = p4rt.Exact(1) },
		`key field "key" has no value`:         func(e *p4rt.Entry) { e.Match = nil },
		`parameter "result" has no value`:      func(e *p4rt.Entry) { e.Params = nil },
		"16 bits wide, too narrow for 65536":   func(e *p4rt.Entry) { e.Params["result"] = p4rt.Uint(1 << 16) },
	} {
		bad := answer(2, 2)
		spoil(&bad)
		wantError(t, client.Write(t.Context(), p4rt.Update{Op: p4rt.Insert, Entity: answer(1, 1)}, p4rt.Update{Op: p4rt.Insert, Entity: bad}), want)
	}
	_, err := client.Counter(t.Context(), "scene")
	wantError(t, err, `unknown counter "scene"; there are seen`)
	if got := ask(t, client, 1); got != 0 {
		t.Error("the good update of a bad batch was sent")
	}
}

func TestCountersAndDigests(t *testing.T) {
	_, client := reflector(t)
	ask(t, client, 1)
	ask(t, client, 5)
	counts, err := client.Counter(t.Context(), "seen")
	must(t, err)
	if diff := cmp.Diff([]p4rt.Count{{}, {Packets: 2, Bytes: 24}, {}, {}}, counts); diff != "" {
		t.Error(diff)
	}
	_, err = client.Apply(t.Context(), []p4rt.Entity{p4rt.DigestConfig{Name: "note_t", MaxList: 1}})
	must(t, err)
	must(t, client.Send(t.Context(), p4rt.Packet{Payload: []byte{1}, Metadata: map[string]p4rt.Value{"key": {7}}}))
	var digest *p4rt.Digest
	for digest == nil {
		message, err := client.Receive(t.Context())
		must(t, err)
		digest = message.Digest
	}
	if diff := cmp.Diff(&p4rt.Digest{Name: "note_t", Messages: [][]p4rt.Value{{{7}, bytes.Repeat([]byte{255}, 16)}}}, digest); diff != "" {
		t.Error(diff)
	}
}

func TestCookieSparesALoadedProgram(t *testing.T) {
	_, client := reflector(t)
	build, err := bmv2run.Compile(t.Context(), p4test.Reflector)
	must(t, err)
	must(t, client.Write(t.Context(), p4rt.Update{Op: p4rt.Insert, Entity: answer(1, 9)}))
	for _, want := range []uint64{9, 0} {
		loaded, err := client.EnsurePipeline(t.Context(), build.Pipeline)
		must(t, err)
		if got := ask(t, client, 1); got != want || loaded != (want == 0) {
			t.Errorf("got the answer %d, want %d; loaded is %v", got, want, loaded)
		}
		build.Cookie++
	}
}

func TestArbitration(t *testing.T) {
	process, first := reflector(t)
	_, err := p4rt.Connect(t.Context(), p4rt.Config{Address: process.Address})
	wantError(t, err, "another controller is primary")
	second, err := p4rt.Connect(t.Context(), p4rt.Config{Address: process.Address, ElectionID: 50})
	must(t, err)
	if err := first.Write(t.Context(), p4rt.Update{Op: p4rt.Insert, Entity: answer(1, 1)}); !errors.Is(err, p4rt.ErrNotPrimary) {
		t.Errorf("the old primary got %v", err)
	}
	must(t, second.Close())
	// Its bid stands after it has gone, and a client with no id of its own goes one better.
	third, err := p4rt.Connect(t.Context(), p4rt.Config{Address: process.Address, Patience: 10 * time.Second})
	must(t, err)
	defer third.Close()
	must(t, third.Write(t.Context(), p4rt.Update{Op: p4rt.Insert, Entity: answer(1, 1)}))
}

// listen serves on loopback until the test ends.
func listen(t *testing.T, serve func(net.Conn)) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	go func() {
		for {
			conn, err := listener.Accept()
			if err != nil {
				return
			}
			go serve(conn)
		}
	}()
	return listener.Addr().String()
}

func TestReconnects(t *testing.T) {
	process, first := reflector(t)
	must(t, first.Close())
	var open sync.Map
	relay := listen(t, func(near net.Conn) {
		defer near.Close()
		network, address := "tcp", process.Address
		if path, ok := strings.CutPrefix(address, "unix:"); ok {
			network, address = "unix", path
		}
		if far, err := net.Dial(network, address); err == nil {
			defer far.Close()
			open.Store(near, nil)
			go func() { _, _ = io.Copy(near, far) }()
			_, _ = io.Copy(far, near)
		}
	})
	client, err := p4rt.Connect(t.Context(), p4rt.Config{Address: relay, Patience: 10 * time.Second})
	must(t, err)
	defer client.Close()
	must(t, client.Write(t.Context(), p4rt.Update{Op: p4rt.Insert, Entity: answer(1, 4)}))
	ask(t, client, 1)
	for conn := range open.Range {
		must(t, conn.(net.Conn).Close())
	}
	// A listener hears of the break, since it may have missed messages.
	_, err = client.Receive(t.Context())
	wantError(t, err, "listening to "+relay)
	if got := ask(t, client, 1); got != 4 {
		t.Errorf("got the answer %d", got)
	}
}

func TestSilenceAndAbsenceAreErrors(t *testing.T) {
	silent := listen(t, func(conn net.Conn) { _, _ = io.Copy(io.Discard, conn) })
	for _, address := range []string{silent, "unix:" + t.TempDir() + "/absent"} {
		_, err := p4rt.Connect(t.Context(), p4rt.Config{Address: address, Timeout: 200 * time.Millisecond})
		wantError(t, err, "connecting to "+address)
	}
}

func ExampleValue() {
	v := p4rt.Value{0, 0, 1, 44}
	fmt.Printf("%s %d %x %x %x\n", v, v.Bits(), []byte(v.Canonical()), v.Padded(3), []byte(p4rt.Uint(0)))
	// Output: 300 9 012c 00012c 00
}
