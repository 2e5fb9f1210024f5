package sim

// Result is what a run measured. Its keys are the lab's, where the lab has them.
type Result struct {
	Label  string            `json:"label"`
	Values map[string]string `json:"sweep,omitempty"`
	Seed   uint64            `json:"seed"`
	// Discipline and Rate are those of the first link, at the start.
	Discipline string  `json:"discipline"`
	Rate       float64 `json:"rate_mbps"`
	Duration   float64 `json:"duration_s"`
	Warmup     float64 `json:"warmup_s"`
	Goodput    float64 `json:"goodput_mbps"`
	// Jain is over the connections of the tcp flows, each while it was active. It is nil without any.
	Jain    *float64 `json:"jain_index"`
	Classes []Class  `json:"classes"`
	Links   []Link   `json:"links"`
	Flows   []Flow   `json:"flows"`

	Audit
	// Seconds is the processor time that ns-3 took.
	Seconds  float64   `json:"simulation_seconds"`
	Warnings []string  `json:"warnings,omitempty"`
	Timeline *Timeline `json:"timeline,omitempty"`
}

// Audit is what the replay in the model found.
type Audit struct {
	Events        int64    `json:"audited_events"`
	Decisions     int64    `json:"audited_decisions"`
	Mismatches    int64    `json:"audit_mismatches"`
	FirstMismatch string   `json:"audit_first_mismatch,omitempty"`
	Broken        []string `json:"broken_promises,omitempty"`
}

// Failed reports whether a check failed.
func (a Audit) Failed() bool { return a.Mismatches > 0 || len(a.Broken) > 0 }

// Queueing is what became of some frames. A wait ends when the transmission begins.
type Queueing struct {
	Frames    int64            `json:"frames"`
	Loss      float64          `json:"loss"`
	Reasons   map[string]int64 `json:"dropped_by_reason"`
	Marked    int64            `json:"marked"`
	MeanDelay float64          `json:"queue_delay_mean_ms"`
	HighDelay float64          `json:"queue_delay_p99_ms"`
	MaxDelay  float64          `json:"queue_delay_max_ms"`
}

// Class is what one class got. A frame counts once for each link that it comes to.
type Class struct {
	Class   int     `json:"class"`
	Goodput float64 `json:"goodput_mbps"`
	// Of its echoes.
	MedianRoundTrip float64 `json:"rtt_p50_ms"`
	HighRoundTrip   float64 `json:"rtt_p99_ms"`
	EchoLoss        float64 `json:"echo_loss"`
	Queueing
}

// Link is what one bottleneck did.
type Link struct {
	Name       string  `json:"name"`
	Discipline string  `json:"discipline"`
	Throughput float64 `json:"throughput_mbps"` // of whole frames
	Queueing
	// DeviceWait is the longest that a frame waited in the device's queue, where no discipline sees it.
	DeviceWait float64 `json:"device_wait_max_ms"`
	// Holds counts the times that a serve had to wait for the device.
	Holds    int64              `json:"holds"`
	Counters map[string][]int64 `json:"counters,omitempty"`
	// Steered holds the last value that the control loop gave each parameter.
	Steered map[string]string `json:"steered,omitempty"`
}

// Flow is what one connection, one source of datagrams or one series of transfers got.
type Flow struct {
	Name       string `json:"name"`
	Kind       string `json:"kind"`
	Congestion string `json:"congestion,omitempty"`
	Class      int    `json:"class"`
	// Goodput is over the time for which it was active.
	Goodput   float64 `json:"goodput_mbps"`
	RoundTrip float64 `json:"rtt_mean_ms,omitempty"`
	Window    float64 `json:"window_mean_kb,omitempty"`
	// A delay is from the first time that some data was sent to its arrival, so it includes any repeats.
	MeanDelay float64 `json:"delay_mean_ms"`
	HighDelay float64 `json:"delay_p99_ms"`
	MaxDelay  float64 `json:"delay_max_ms"`

	Transfers        int     `json:"transfers,omitempty"`
	Completed        int     `json:"completed,omitempty"`
	MedianCompletion float64 `json:"completion_p50_ms,omitempty"`
	HighCompletion   float64 `json:"completion_p99_ms,omitempty"`
}

// Timeline has a value for each of its times, which is about the step that ends there.
type Timeline struct {
	Times []float64 `json:"time_s"`
	// Jain is over the last tenth of the run, or as much of it as there is. It is 0 while no connection is active.
	Jain  []float64      `json:"jain_index"`
	Waits [][]float64    `json:"queue_delay_mean_ms"` // by link
	Flows []FlowTimeline `json:"flows"`
	// ClassWaits has each class's percentiles from 0 to 100, after the warm-up.
	ClassWaits map[int][]float64 `json:"queue_delay_percentiles_ms"`
}

// FlowTimeline is a flow's part of a Timeline. A window or a round trip is 0 while the flow isn't active.
type FlowTimeline struct {
	Goodput     []float64    `json:"goodput_mbps"`
	Window      []float64    `json:"window_kb"`
	RoundTrip   []float64    `json:"rtt_ms"`
	Completions []Completion `json:"completions,omitempty"`
	// Delays are the percentiles from 0 to 100, after the warm-up.
	Delays []float64 `json:"delay_percentiles_ms,omitempty"`
}

// Completion is a transfer, and the time from its first SYN to the receipt of its last byte.
type Completion struct {
	Bytes int64   `json:"bytes"`
	Time  float64 `json:"ms"`
}
