package p4rt_test

import (
	"errors"
	"math"
	"net"
	"testing"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/qdc/qdc/p4rt"
	"github.com/qdc/qdc/p4rt/internal/p4pb"
)

// mockSwitch is a server on loopback that only holds elections.
type mockSwitch struct {
	highest  *p4pb.Uint128 // the best bid so far
	standing codes.Code    // the answer to a lower bid: AlreadyExists if its bidder is still there, or NotFound
	onBid    error         // ends the stream
	onCall   error         // answers every other request
}

func (m mockSwitch) serve(_ any, stream grpc.ServerStream) error {
	if method, _ := grpc.MethodFromServerStream(stream); method != "/p4.v1.P4Runtime/StreamChannel" {
		return m.onCall
	}
	for request := new(p4pb.StreamMessageRequest); m.onBid == nil && stream.RecvMsg(request) == nil; {
		reply := request.GetArbitration()
		if bid, best := reply.ElectionId, m.highest; bid.High < best.GetHigh() || bid.High == best.GetHigh() && bid.Low <= best.GetLow() {
			reply.ElectionId, reply.Status = best, &p4pb.Status{Code: int32(m.standing), Message: "as the status says"}
		}
		if err := stream.SendMsg(&p4pb.StreamMessageResponse{Update: &p4pb.StreamMessageResponse_Arbitration{Arbitration: reply}}); err != nil {
			return err
		}
	}
	return m.onBid
}

// use connects with an election id and makes one request.
func (m mockSwitch) use(t *testing.T, electionID string) error {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	server := grpc.NewServer(grpc.UnknownServiceHandler(m.serve))
	go func() { _ = server.Serve(listener) }()
	defer server.Stop()
	config := p4rt.Config{Address: listener.Addr().String()}
	config.ElectionIDHigh, config.ElectionID, err = p4rt.ParseElectionID(electionID)
	must(t, err)
	client, err := p4rt.Connect(t.Context(), config)
	if err != nil {
		return err
	}
	defer client.Close()
	_, err = client.Cookie(t.Context())
	return err
}

func TestARefusalKeepsTheServersWords(t *testing.T) {
	for _, c := range []struct {
		server     mockSwitch
		want       string
		notPrimary bool
	}{
		{mockSwitch{onBid: status.Error(codes.InvalidArgument, "Invalid device ID.")}, "for device id 0: Invalid device ID.", false},
		{mockSwitch{onBid: status.Error(codes.NotFound, "no such device")}, "for device id 0: no such device", false},
		{mockSwitch{onBid: status.Error(codes.PermissionDenied, "unknown certificate")}, "unknown certificate", false},
		{mockSwitch{onBid: status.Error(codes.InvalidArgument, "Election id already exists")}, "id 1; the switch says: Election id already", true},
		{mockSwitch{onCall: status.Error(codes.PermissionDenied, "the role may not read")}, "the role may not read", false},
		{mockSwitch{onCall: status.Error(codes.PermissionDenied, "Not primary")}, "the switch says: Not primary", true},
		{mockSwitch{highest: &p4pb.Uint128{Low: 5}, standing: codes.ResourceExhausted}, "as the status says (ResourceExhausted)", false},
	} {
		err := c.server.use(t, "0")
		if wantError(t, err, c.want); errors.Is(err, p4rt.ErrNotPrimary) != c.notPrimary {
			t.Errorf("%v: want ErrNotPrimary to be %v", err, c.notPrimary)
		}
	}
}

func TestElectionIDsHave128Bits(t *testing.T) {
	won := status.Error(codes.FailedPrecondition, "no pipeline")
	taken := mockSwitch{highest: &p4pb.Uint128{High: 1}, standing: codes.AlreadyExists, onCall: won}
	for _, low := range []string{"0", "18446744073709551615", "0,7"} {
		wantError(t, taken.use(t, low), "another controller is primary, with election id 1,0")
	}
	for _, high := range []string{"1,1", "(2, 0)", "18446744073709551617", "0x10000000000000001"} {
		if err := taken.use(t, high); !errors.Is(err, p4rt.ErrNoPipeline) {
			t.Errorf("the bid %s got %v", high, err)
		}
	}
	left := mockSwitch{highest: &p4pb.Uint128{High: 3, Low: math.MaxUint64}, standing: codes.NotFound, onCall: won}
	if err := left.use(t, "0"); !errors.Is(err, p4rt.ErrNoPipeline) {
		t.Errorf("going one better than a full low half got %v", err)
	}
	for _, bad := range []string{"", "-1", "1,", "1,2,3", "one", "0x100000000000000000000000000000000"} {
		_, _, err := p4rt.ParseElectionID(bad)
		wantError(t, err, "want a number of up to 128 bits")
	}
}
