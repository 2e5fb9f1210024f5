// One of ns-3's queue discs in front of a link, for BenchmarkSpeed. There are no nodes,
// devices or protocols, which leaves ns-3 as little to do as it can have.
//
// Usage: ns3_queue fifo|codel NANOSECONDS_PER_BYTE MAX_SIZE
// Standard input has a pair of 64-bit numbers for each packet: its time in nanoseconds and
// its length. The output is the packets sent and the processor nanoseconds of the run.

#include <cstdint>
#include <cstdio>
#include <ctime>
#include <string>
#include <vector>

#include <ns3/codel-queue-disc.h>
#include <ns3/fifo-queue-disc.h>
#include <ns3/packet.h>
#include <ns3/simulator.h>
#include <ns3/uinteger.h>

using namespace ns3;

namespace {

struct Arrival {
    int64_t time, length;
};

class Item : public QueueDiscItem {
  public:
    explicit Item(uint32_t length) : QueueDiscItem(Create<Packet>(length), Address(), 0) {}
    void AddHeader() override {}
    bool Mark() override { return false; }
};

struct Link {
    Ptr<QueueDisc> queue;
    int64_t byteTime = 0;
    std::vector<Arrival> arrivals;
    size_t next = 0;
    int64_t sent = 0;
    bool busy = false;

    void ScheduleArrival() {
        if (next < arrivals.size()) {
            Simulator::Schedule(NanoSeconds(arrivals[next].time) - Simulator::Now(), &Link::Arrive, this);
        }
    }

    void Arrive() {
        queue->Enqueue(Create<Item>(arrivals[next++].length));
        ScheduleArrival();
        if (!busy) {
            Serve();
        }
    }

    void Serve() {
        Ptr<QueueDiscItem> item = queue->Dequeue();
        busy = static_cast<bool>(item);
        if (busy) {
            sent++;
            Simulator::Schedule(NanoSeconds(item->GetSize() * byteTime), &Link::Serve, this);
        }
    }
};

}  // namespace

int main(int argc, char** argv) {
    if (argc != 4) {
        std::fprintf(stderr, "usage: ns3_queue fifo|codel NANOSECONDS_PER_BYTE MAX_SIZE\n");
        return 2;
    }
    Link link;
    if (std::string(argv[1]) == "codel") {
        link.queue = CreateObject<CoDelQueueDisc>();
        link.queue->SetAttribute("MinBytes", UintegerValue(1514));
    } else {
        link.queue = CreateObject<FifoQueueDisc>();
    }
    link.byteTime = std::stoll(argv[2]);
    link.queue->SetMaxSize(QueueSize(argv[3]));
    link.queue->Initialize();
    for (Arrival a; std::fread(&a, sizeof a, 1, stdin) == 1;) {
        link.arrivals.push_back(a);
    }

    // Until a simulation has started, ns-3 records every Time, which is slow.
    Simulator::Run();
    const std::clock_t start = std::clock();
    link.ScheduleArrival();
    Simulator::Run();
    std::printf("%lld %.0f\n", static_cast<long long>(link.sent), 1e9 * (std::clock() - start) / CLOCKS_PER_SEC);
    Simulator::Destroy();
}
