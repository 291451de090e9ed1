// Times one call of each loss model, at 512 places in a 200 m square, as GainBenchmark does in
// Java. It prints a name and the nanoseconds of the fastest round on each line.

#include "chanfield-propagation-loss-model.h"

#include "ns3/core-module.h"
#include "ns3/mobility-module.h"
#include "ns3/network-module.h"
#include "ns3/propagation-module.h"

#include <chrono>
#include <iostream>

using namespace ns3;

namespace
{

constexpr int LINKS = 512;

using Places = std::vector<Ptr<MobilityModel>>;

Ptr<MobilityModel>
NodeAt(const Vector& position)
{
    auto mobility = CreateObject<ConstantPositionMobilityModel>();
    mobility->SetPosition(position);
    CreateObject<Node>()->AggregateObject(mobility);
    return mobility;
}

Places
Scattered()
{
    auto random = CreateObject<UniformRandomVariable>();
    Places places;
    while (places.size() < LINKS)
    {
        places.push_back(NodeAt({random->GetValue(0, 200), random->GetValue(0, 200), 1.5}));
    }
    return places;
}

Ptr<ChanfieldPropagationLossModel>
Ours(const std::string& flags, double bandwidthHz)
{
    return CreateObjectWithAttributes<ChanfieldPropagationLossModel>("Flags",
                                                                     StringValue(flags),
                                                                     "Bandwidth",
                                                                     DoubleValue(bandwidthHz));
}

void
Measure(const std::string& name, Ptr<PropagationLossModel> model, const Places& a, const Places& b)
{
    double best = 1e18;
    for (int round = 0; round < 20; round++)
    {
        auto start = std::chrono::steady_clock::now();
        for (int i = 0; i < 100 * LINKS; i++)
        {
            model->CalcRxPower(0, a[i % LINKS], b[i % LINKS]);
        }
        std::chrono::duration<double, std::nano> took = std::chrono::steady_clock::now() - start;
        best = std::min(best, took.count() / (100 * LINKS));
    }
    std::cout << name << " " << best << std::endl;
}

} // namespace

int
main()
{
    const Places mast(LINKS, NodeAt({100, 100, 10}));
    const Places first = Scattered();
    const Places second = Scattered();
    for (bool faded : {false, true})
    {
        auto site = Ours("--scenario UMi --frequency 3.5GHz", faded ? 20e6 : 0);
        site->AddSite(mast[0], "mast");
        Measure(faded ? "siteFadedGain" : "siteGain", site, mast, second);
        auto road = Ours("--scenario V2V-Urban --frequency 5.9GHz", faded ? 10e6 : 0);
        Measure(faded ? "v2vFadedGain" : "v2vGain", road, first, second);
    }
    Measure(
        "ownUmi",
        CreateObjectWithAttributes<ThreeGppUmiStreetCanyonPropagationLossModel>("Frequency",
                                                                                DoubleValue(3.5e9)),
        mast,
        second);
    Simulator::Destroy();
}
