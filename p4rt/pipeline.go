package p4rt

import (
	"context"
	"errors"
	"time"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/qdc/qdc/p4rt/internal/p4pb"
)

// loadTimeout is the least time that a switch gets to allocate a program's memories.
const loadTimeout = 20 * time.Second

// Pipeline is a compiled P4 program.
type Pipeline struct {
	Info   []byte // the P4Info, in binary
	Config []byte // what the device runs: for bmv2, its JSON
	Cookie uint64 // tells this program from others; not 0
}

// SetPipeline loads a program, which empties the switch's tables and registers.
func (c *Client) SetPipeline(ctx context.Context, pipeline Pipeline) error {
	info, err := ParseInfo(pipeline.Info)
	if err != nil {
		return err
	}
	s, err := c.current(ctx)
	if err != nil {
		return err
	}
	err = c.call(ctx, max(c.config.Timeout, loadTimeout), "SetForwardingPipelineConfig", &p4pb.SetForwardingPipelineConfigRequest{
		DeviceId: c.config.DeviceID, ElectionId: s.election,
		Action: p4pb.SetForwardingPipelineConfigRequest_VERIFY_AND_COMMIT,
		Config: &p4pb.ForwardingPipelineConfig{
			P4Info: pipeline.Info, P4DeviceConfig: pipeline.Config,
			Cookie: &p4pb.ForwardingPipelineConfig_Cookie{Cookie: pipeline.Cookie},
		},
	}, new(p4pb.SetForwardingPipelineConfigResponse))
	if err != nil {
		info = nil
	}
	c.mu.Lock()
	c.info, c.cookie = info, pipeline.Cookie
	c.mu.Unlock()
	return c.describe(ctx, "loading the program into", err)
}

// EnsurePipeline loads a program unless the switch has one with the same cookie, and
// reports whether it did.
func (c *Client) EnsurePipeline(ctx context.Context, pipeline Pipeline) (bool, error) {
	cookie, err := c.Cookie(ctx)
	if errors.Is(err, ErrNoPipeline) || err == nil && cookie != pipeline.Cookie {
		return true, c.SetPipeline(ctx, pipeline)
	}
	return false, err
}

// Cookie returns the cookie of the switch's program.
func (c *Client) Cookie(ctx context.Context) (uint64, error) {
	if _, _, err := c.program(ctx); err != nil {
		return 0, err
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.cookie, nil
}

// program returns the session and the P4Info of the switch's program. Only the primary
// can change that program, so it is fetched once a session.
func (c *Client) program(ctx context.Context) (*session, *Info, error) {
	s, err := c.current(ctx)
	if err != nil {
		return nil, nil, err
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.info != nil {
		return s, c.info, nil
	}
	reply := new(p4pb.GetForwardingPipelineConfigResponse)
	err = c.call(ctx, c.config.Timeout, "GetForwardingPipelineConfig", &p4pb.GetForwardingPipelineConfigRequest{
		DeviceId: c.config.DeviceID, ResponseType: p4pb.GetForwardingPipelineConfigRequest_P4INFO_AND_COOKIE,
	}, reply)
	if status.Code(err) == codes.FailedPrecondition || err == nil && len(reply.GetConfig().GetP4Info()) == 0 {
		err = ErrNoPipeline
	}
	if err != nil {
		return nil, nil, c.describe(ctx, "asking for the program of", err)
	}
	c.cookie = reply.Config.GetCookie().GetCookie()
	c.info, err = ParseInfo(reply.Config.P4Info)
	return s, c.info, err
}
