package p4rt

import (
	"context"
	"errors"
	"io"
	"math/bits"
	"sync"
	"sync/atomic"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/qdc/qdc/p4rt/internal/p4pb"
)

// inboxSize is how many messages wait for Receive before the switch is held back.
const inboxSize = 4096

// session is one stream to the switch, on which the client won the election.
type session struct {
	stream   grpc.ClientStream
	ctx      context.Context
	cancel   context.CancelCauseFunc
	election *p4pb.Uint128
	timeout  time.Duration
	inbox    chan *p4pb.StreamMessageResponse // closed when the session ends
	sending  sync.Mutex
	// listening is set by the first Receive. Until then a full inbox loses messages,
	// so that a client which only writes never holds the switch back.
	listening atomic.Bool
	// unheard is set while Receive has yet to report the end of the session.
	unheard atomic.Bool
}

var errSilent = status.Error(codes.DeadlineExceeded, "no answer")

func openSession(ctx context.Context, conn *grpc.ClientConn, config Config) (*session, error) {
	s := &session{timeout: config.Timeout, inbox: make(chan *p4pb.StreamMessageResponse, inboxSize)}
	s.ctx, s.cancel = context.WithCancelCause(context.WithoutCancel(ctx))
	defer context.AfterFunc(ctx, func() { s.cancel(ctx.Err()) })()
	defer time.AfterFunc(config.Timeout, func() { s.cancel(errSilent) }).Stop()
	var err error
	desc := &grpc.StreamDesc{ServerStreams: true, ClientStreams: true}
	if s.stream, err = conn.NewStream(s.ctx, desc, service+"StreamChannel"); err == nil {
		err = s.arbitrate(config)
	}
	if err != nil {
		s.cancel(err)
		return nil, context.Cause(s.ctx)
	}
	go s.read()
	return s, nil
}

func (s *session) arbitrate(config Config) error {
	s.election = &p4pb.Uint128{High: config.ElectionIDHigh, Low: config.ElectionID}
	chosen := s.election.High|s.election.Low != 0
	if !chosen {
		s.election.Low = 1
	}
	for raised := chosen; ; raised = true {
		bid := &p4pb.MasterArbitrationUpdate{DeviceId: config.DeviceID, ElectionId: s.election}
		// A failed send shows its cause in the receive.
		_ = s.stream.SendMsg(&p4pb.StreamMessageRequest{Update: &p4pb.StreamMessageRequest_Arbitration{Arbitration: bid}})
		reply := new(p4pb.StreamMessageResponse)
		for reply.GetArbitration() == nil {
			if err := s.stream.RecvMsg(reply); err != nil {
				return refusedBid(err, bid)
			}
		}
		highest := reply.GetArbitration().GetElectionId()
		switch code := codes.Code(reply.GetArbitration().GetStatus().GetCode()); {
		case code == codes.OK:
			return nil
		case code == codes.NotFound && !raised:
			// Nobody is primary, but a past controller's bid still stands.
			low, carry := bits.Add64(highest.GetLow(), 1, 0)
			s.election = &p4pb.Uint128{High: highest.GetHigh() + carry, Low: low}
		default:
			return lostElection(reply.GetArbitration())
		}
	}
}

// read fills the inbox until the stream ends or another controller takes the switch.
func (s *session) read() {
	defer close(s.inbox)
	for {
		message := new(p4pb.StreamMessageResponse)
		err := s.stream.RecvMsg(message)
		if errors.Is(err, io.EOF) {
			err = status.Error(codes.Unavailable, "the switch closed the stream")
		}
		if update := message.GetArbitration(); update.GetStatus().GetCode() != 0 {
			err = lostElection(update)
		}
		if err != nil {
			s.end(err)
			return
		}
		if message.GetArbitration() != nil || len(s.inbox) == cap(s.inbox) && !s.listening.Load() {
			continue
		}
		select {
		case s.inbox <- message:
		case <-s.ctx.Done():
			return
		}
	}
}

func (s *session) end(cause error) {
	if s.ctx.Err() == nil {
		s.unheard.Store(s.listening.Load())
	}
	s.cancel(cause)
}

// usable reports whether calls should go on using the session. One that has ended
// stays until a listener has heard so, or a gap in its messages would go unnoticed.
func (s *session) usable() bool { return s.ctx.Err() == nil || s.unheard.Load() }

func (s *session) send(request *p4pb.StreamMessageRequest) error {
	s.sending.Lock()
	defer s.sending.Unlock()
	defer time.AfterFunc(s.timeout, func() { s.end(errSilent) }).Stop()
	if s.ctx.Err() != nil || s.stream.SendMsg(request) != nil {
		<-s.ctx.Done() // read learns the cause, or the timer gives one
		return context.Cause(s.ctx)
	}
	return nil
}

// close ends the stream in good order, so that the switch has seen what was sent and
// is free for the next controller.
func (s *session) close() {
	s.listening.Store(false)
	if s.sending.TryLock() {
		_ = s.stream.CloseSend() // it never fails
		s.sending.Unlock()
		select {
		case <-s.ctx.Done():
		case <-time.After(min(s.timeout, time.Second)):
		}
	}
	s.cancel(errors.New("the client is closed"))
}
