// Prints what crosses a port's core, and the fate of each frame at the input. NAME is the discipline's.

module core_monitor (
  input clk, rst, event_taken, hold, decided,
  input [63:0] kind, tick, length, class_number, tag, word, value, decided_tag, decided_tick, outcome
);
  always @(posedge clk) begin
    if (!rst && decided) $display("decision %0d %0d %0d", decided_tag, decided_tick, outcome);
    if (!rst && event_taken) $display("event %0d %0d %0d %0d %0d %0d %0d %0d", kind, hold, tick, length, class_number, tag, word, value);
  end
endmodule

module frame_monitor (input clk, rst, received, lost, bad);
  always @(posedge clk) if (!rst && received) $display("frame %0d %0d", lost, bad);
endmodule

bind NAME_core core_monitor u_monitor (
  clk_i, rst_i, event_valid_i && event_ready_o, event_hold_i, decision_valid_o && decision_ready_i,
  event_kind_i, event_tick_i, event_length_i, event_class_i, event_tag_i, event_word_i, event_value_i,
  decision_tag_o, decision_tick_o, decision_outcome_o
);

bind NAME_frames frame_monitor u_monitor (clk_i, rst_i, received, lost, bad);
