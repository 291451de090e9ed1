// Selects the model by name, and reads lines of "site x1 y1 z1 x2 y2 z2", where the site - stands
// for a terminal. For each it prints the gain both ways.

#include "chanfield-propagation-loss-model.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/core-module.h"

#include <cstdio>
#include <iostream>

using namespace ns3;

int
main(int argc, char* argv[])
{
    CommandLine().Parse(argc, argv);
    auto model =
        ObjectFactory("ns3::ChanfieldPropagationLossModel").Create<ChanfieldPropagationLossModel>();
    std::map<std::string, Ptr<MobilityModel>> nodes{
        {"-", CreateObject<ConstantPositionMobilityModel>()}};
    auto terminal = CreateObject<ConstantPositionMobilityModel>();
    std::string id;
    for (Vector a, b; std::cin >> id >> a.x >> a.y >> a.z >> b.x >> b.y >> b.z;)
    {
        if (!nodes.count(id))
        {
            model->AddSite(nodes[id] = CreateObject<ConstantPositionMobilityModel>(), id);
        }
        nodes[id]->SetPosition(a);
        terminal->SetPosition(b);
        std::printf("%.17g %.17g\n",
                    model->CalcRxPower(20, nodes[id], terminal) - 20,
                    model->CalcRxPower(20, terminal, nodes[id]) - 20);
    }
}
