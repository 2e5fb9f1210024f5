// A user's script: ten datagrams at once, of 1000 bytes on a point-to-point wire, through probe.qd.

#include "qdc-probe-queue-disc.h"

#include "ns3/command-line.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/point-to-point-helper.h"
#include "ns3/socket.h"
#include "ns3/string.h"
#include "ns3/traffic-control-helper.h"
#include "ns3/udp-socket-factory.h"
#include "ns3/uinteger.h"

using namespace ns3;

static void
Began(Ptr<const Packet> packet)
{
    uint8_t head[4];
    packet->CopyData(head, sizeof head);
    std::cout << Simulator::Now().GetMicroSeconds() - 1000000 << "/" << (head[3] >> 2) << "/" << (head[3] & 3) << " ";
}

int
main(int argc, char** argv)
{
    std::string rate = "8Mbps";
    Time patience, later;
    CommandLine flags;
    flags.AddValue("rate", "the device's", rate);
    flags.AddValue("patience", "as a TimeValue", patience);
    flags.AddValue("later", "the patience from 2.5 ms on", later);
    flags.Parse(argc, argv);

    NodeContainer nodes(2);
    PointToPointHelper cable;
    cable.SetDeviceAttribute("DataRate", StringValue(rate));
    NetDeviceContainer devices = cable.Install(nodes);
    InternetStackHelper().Install(nodes);
    TrafficControlHelper control;
    control.SetRootQueueDisc("ns3::QdcProbeQueueDisc");
    auto disc = DynamicCast<QdcProbeQueueDisc>(control.Install(devices.Get(0)).Get(0));
    if (!patience.IsZero())
    {
        disc->SetAttribute("Patience", TimeValue(patience));
    }
    if (!later.IsZero())
    {
        Simulator::Schedule(MicroSeconds(1002500), [&] { disc->SetAttribute("Patience", TimeValue(later)); });
    }
    Ipv4AddressHelper("10.0.0.0", "255.255.255.0").Assign(devices);
    devices.Get(0)->TraceConnectWithoutContext("PhyTxBegin", MakeCallback(&Began));

    Ptr<Socket> socket = Socket::CreateSocket(nodes.Get(0), UdpSocketFactory::GetTypeId());
    socket->Bind(InetSocketAddress(Ipv4Address::GetAny(), 1000));
    socket->Connect(InetSocketAddress("10.0.0.2", 2000));
    socket->SetIpTos(2);
    Simulator::Schedule(Seconds(1), [&] {
        const uint8_t payload[970] = {9, 1, 2};
        for (int i = 0; i < 10; i++)
        {
            socket->Send(payload, sizeof payload, 0);
        }
    });
    Simulator::Run();

    const QueueDisc::Stats stats = disc->GetStats();
    TimeValue time;
    UintegerValue half;
    disc->GetAttribute("Patience", time);
    disc->GetAttribute("Half", half);
    std::cout << "\nbefore " << stats.nTotalDroppedPacketsBeforeEnqueue << " after " << stats.nTotalDroppedPacketsAfterDequeue << " late "
              << stats.GetNDroppedPackets(QdcProbeQueueDisc::LATE_DROP) << " marked " << stats.GetNMarkedPackets(QdcQueueDisc::ECN_MARK)
              << " held " << disc->GetNPackets() << "\nflow " << disc->GetFlowsCounter() / 10 << " rank " << disc->GetRanksCounter() / 10
              << "\npatience " << time.Get().GetMicroSeconds() << " half " << half.Get() << "\n";
    Simulator::Destroy();
}
