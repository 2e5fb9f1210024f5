// Package p4rt is a P4Runtime client. It becomes a switch's primary controller, loads
// pipelines, writes and reads entities by their P4Info names, and exchanges packets
// and digests. It knows no P4 program.
package p4rt

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"sync"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/grpc/backoff"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/status"
)

// DefaultAddress is P4Runtime's registered port, on loopback.
const DefaultAddress = "127.0.0.1:9559"

const (
	service        = "/p4.v1.P4Runtime/"
	defaultTimeout = 5 * time.Second
	retryInterval  = 20 * time.Millisecond
	maxMessage     = 256 << 20
)

var (
	// ErrNotPrimary says that another controller has the switch.
	ErrNotPrimary = errors.New("another controller is primary")
	// ErrNoPipeline says that the switch has no program yet.
	ErrNoPipeline = errors.New("the switch has no program loaded")
)

// Config says how to reach a switch.
type Config struct {
	Address  string // host:port or unix:PATH; DefaultAddress if empty
	DeviceID uint64
	// ElectionID is the client's bid to be primary. With 0, it bids the least that
	// wins a switch without a primary, and so takes the switch from nobody.
	ElectionID uint64
	// ElectionIDHigh is the upper half of the bid, which has 128 bits.
	ElectionIDHigh uint64
	TLS            *tls.Config   // nil for plain text
	Timeout        time.Duration // for each request; 5 s if 0
	// Patience is how long the client keeps trying to become primary of a switch that
	// is down or taken, at first and again after the connection breaks.
	Patience time.Duration
}

// Client is the primary controller of one switch. It is safe for concurrent use.
//
// When the connection breaks, the calls in progress fail, since their messages may be
// lost, and the next call connects again.
type Client struct {
	config Config
	conn   *grpc.ClientConn

	mu      sync.Mutex
	session *session
	info    *Info // of this session; nil until it is needed
	cookie  uint64
}

// Connect becomes the primary controller of a switch.
func Connect(ctx context.Context, config Config) (*Client, error) {
	if config.Address == "" {
		config.Address = DefaultAddress
	}
	if config.Timeout == 0 {
		config.Timeout = defaultTimeout
	}
	security := insecure.NewCredentials()
	if config.TLS != nil {
		security = credentials.NewTLS(config.TLS)
	}
	conn, err := grpc.NewClient(config.Address,
		grpc.WithTransportCredentials(security),
		grpc.WithNoProxy(),
		grpc.WithDisableServiceConfig(),
		grpc.WithDefaultCallOptions(grpc.MaxCallRecvMsgSize(maxMessage)),
		grpc.WithConnectParams(grpc.ConnectParams{
			Backoff:           backoff.Config{BaseDelay: retryInterval, Multiplier: 1.3, MaxDelay: time.Second},
			MinConnectTimeout: config.Timeout,
		}))
	if err != nil {
		return nil, err
	}
	c := &Client{config: config, conn: conn}
	if _, err := c.current(ctx); err != nil {
		return nil, errors.Join(err, conn.Close())
	}
	return c, nil
}

// Close gives up the switch.
func (c *Client) Close() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.session.close()
	return c.conn.Close()
}

// current returns a session in which the client is primary.
func (c *Client) current(ctx context.Context) (*session, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.session != nil && c.session.usable() {
		return c.session, nil
	}
	if c.session != nil {
		c.session.close()
	}
	for deadline := time.Now().Add(c.config.Patience); ; {
		s, err := openSession(ctx, c.conn, c.config)
		if err == nil {
			c.session, c.info = s, nil
			return s, nil
		}
		passing := errors.Is(err, ErrNotPrimary) || status.Code(err) == codes.Unavailable
		if !passing || time.Now().After(deadline) {
			return nil, c.describe(ctx, "connecting to", err)
		}
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(retryInterval):
		}
	}
}

// call makes one request. It returns gRPC's own error.
func (c *Client) call(ctx context.Context, timeout time.Duration, method string, request, reply any) error {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	return c.conn.Invoke(ctx, service+method, request, reply)
}

// describe puts an error of gRPC in a user's words.
func (c *Client) describe(ctx context.Context, doing string, err error) error {
	if err == nil || ctx.Err() != nil {
		return ctx.Err()
	}
	if s, ok := status.FromError(err); ok {
		switch {
		case deniedAsBackup(s):
			err = fmt.Errorf("%w; the switch says: %s", ErrNotPrimary, s.Message())
		case s.Code() == codes.DeadlineExceeded:
			err = errors.New("no answer in time")
		default:
			err = fmt.Errorf("%s (%s)", s.Message(), s.Code())
		}
	}
	return fmt.Errorf("%s %s: %w", doing, c.config.Address, err)
}
