// One of ns-3's queue discs in front of a link. There are no nodes, devices or protocols,
// which leaves ns-3 as little to do as it can have.
//
// Usage: ns3_queue TYPE NANOSECONDS_PER_BYTE [TYPE::ATTRIBUTE=VALUE]...
// Standard input has four 64-bit numbers for each packet: its time in nanoseconds, its length,
// its flow and its ECN. The output is the processor nanoseconds of the run, and then of the sent
// packets their number, their bytes, the sum of their delays and how many were marked.

#include <cstdint>
#include <cstdio>
#include <ctime>
#include <string>
#include <vector>

#include <ns3/config.h>
#include <ns3/fq-codel-queue-disc.h>
#include <ns3/object-factory.h>
#include <ns3/packet.h>
#include <ns3/simulator.h>
#include <ns3/string.h>

using namespace ns3;

namespace {

struct Arrival {
    int64_t time, length, flow, ecn;
};

class Item : public QueueDiscItem {
  public:
    explicit Item(const Arrival& a) : QueueDiscItem(Create<Packet>(a.length), Address(), 0), arrival(a) {}
    void AddHeader() override {}
    bool Mark() override { return marked = arrival.ecn != 0; }
    uint32_t Hash(uint32_t) const override { return arrival.flow; }

    const Arrival& arrival;
    bool marked = false;
};

struct Link {
    Ptr<QueueDisc> queue;
    int64_t byteTime = 0;
    std::vector<Arrival> arrivals;
    size_t next = 0;
    long long sent = 0, bytes = 0, delay = 0, marked = 0;
    bool busy = false;

    void ScheduleArrival() {
        if (next < arrivals.size()) {
            Simulator::Schedule(NanoSeconds(arrivals[next].time) - Simulator::Now(), &Link::Arrive, this);
        }
    }

    void Arrive() {
        queue->Enqueue(Create<Item>(arrivals[next++]));
        ScheduleArrival();
        if (!busy) {
            Serve();
        }
    }

    void Serve() {
        Ptr<Item> item = StaticCast<Item>(queue->Dequeue());
        busy = static_cast<bool>(item);
        if (busy) {
            sent++;
            bytes += item->arrival.length;
            delay += Simulator::Now().GetNanoSeconds() - item->arrival.time;
            marked += item->marked;
            Simulator::Schedule(NanoSeconds(item->arrival.length * byteTime), &Link::Serve, this);
        } else if (next == arrivals.size()) {
            // A queue disc's timer would keep the simulation going.
            Simulator::Stop();
        }
    }
};

}  // namespace

int main(int argc, char** argv) {
    if (argc < 3) {
        std::fprintf(stderr, "usage: ns3_queue TYPE NANOSECONDS_PER_BYTE [TYPE::ATTRIBUTE=VALUE]...\n");
        return 2;
    }
    for (int i = 3; i < argc; i++) {
        const std::string setting = argv[i];
        const size_t equals = setting.find('=');
        Config::SetDefault("ns3::" + setting.substr(0, equals), StringValue(setting.substr(equals + 1)));
    }
    // Until a simulation has started, ns-3 records every Time, which is slow.
    Simulator::Run();

    Link link;
    link.queue = ObjectFactory(std::string("ns3::") + argv[1]).Create<QueueDisc>();
    if (auto flows = DynamicCast<FqCoDelQueueDisc>(link.queue)) {
        flows->SetQuantum(1514);
    }
    link.byteTime = std::stoll(argv[2]);
    link.queue->Initialize();
    for (Arrival a; std::fread(&a, sizeof a, 1, stdin) == 1;) {
        link.arrivals.push_back(a);
    }

    const std::clock_t start = std::clock();
    link.ScheduleArrival();
    Simulator::Run();
    std::printf("%.0f %lld %lld %lld %lld\n", 1e9 * (std::clock() - start) / CLOCKS_PER_SEC, link.sent, link.bytes, link.delay, link.marked);
    Simulator::Destroy();
}
