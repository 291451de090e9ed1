// Ten cars drive through a small town, and each sends an 802.11p beacon ten times a second. The
// program prints the share that arrives against distance, with ns-3's own V2V model and with
// Chanfield's. Both get the same buildings.

#include "ns3/buildings-module.h"
#include "ns3/core-module.h"
#include "ns3/mobility-module.h"
#include "ns3/network-module.h"
#include "ns3/propagation-module.h"
#include "ns3/wifi-module.h"

#include <array>
#include <cstdio>
#include <fstream>
#include <map>
#include <regex>
#include <sstream>

using namespace ns3;

namespace
{

constexpr double BIN_METRES = 50;
constexpr size_t BINS = 6;
constexpr double HEIGHT_METRES = 1.5;

using Track = std::vector<Waypoint>;

struct Tally
{
    std::array<int, BINS + 1> sent{};
    std::array<int, BINS + 1> received{};
};

std::ifstream
Open(const std::string& path)
{
    std::ifstream file(path);
    NS_ABORT_MSG_UNLESS(file, "cannot read " << path);
    return file;
}

/** SUMO's floating-car data, in which the time, the id, x and y are columns 1, 3, 9 and 10. */
std::vector<Track>
ReadTracks(const std::string& path)
{
    std::ifstream file = Open(path);
    std::map<std::string, Track> byId;
    CsvReader csv(file, ';');
    while (csv.FetchNextRow())
    {
        double seconds = 0;
        std::string id;
        Vector at(0, 0, HEIGHT_METRES);
        if (csv.GetValue(0, seconds) && csv.GetValue(2, id) && csv.GetValue(8, at.x) &&
            csv.GetValue(9, at.y))
        {
            byId[id].emplace_back(Seconds(seconds), at);
        }
    }
    std::vector<Track> tracks;
    for (const auto& [id, track] : byId)
    {
        tracks.push_back(track);
    }
    return tracks;
}

/** ns-3's buildings are boxes, so each outline gives the box around it. */
void
BuildTown(const std::string& path)
{
    std::ifstream file = Open(path);
    const std::regex building(R"re(shape="([^"]*)".*value="([^"]*)")re");
    std::smatch found;
    for (std::string line; std::getline(file, line);)
    {
        if (std::regex_search(line, found, building))
        {
            Box box(1e9, -1e9, 1e9, -1e9, 0, std::stod(found[2]));
            std::istringstream corners(found[1]);
            char comma = 0;
            for (Vector at; corners >> at.x >> comma >> at.y;)
            {
                box = Box(std::min(box.xMin, at.x),
                          std::max(box.xMax, at.x),
                          std::min(box.yMin, at.y),
                          std::max(box.yMax, at.y),
                          0,
                          box.zMax);
            }
            CreateObject<Building>()->SetBoundaries(box);
        }
    }
}

NetDeviceContainer
InstallRadios(const NodeContainer& cars, const YansWifiChannelHelper& channel)
{
    YansWifiPhyHelper phy;
    phy.SetChannel(channel.Create());
    phy.Set("TxPowerStart", DoubleValue(23));
    phy.Set("TxPowerEnd", DoubleValue(23));
    // The default of -82 dBm would drop packets that a receiver can decode.
    phy.SetPreambleDetectionModel("ns3::ThresholdPreambleDetectionModel",
                                  "MinimumRssi",
                                  DoubleValue(-92));
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211p);
    wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",
                                 "NonUnicastMode",
                                 StringValue("OfdmRate6MbpsBW10MHz"));
    WifiMacHelper mac;
    mac.SetType("ns3::AdhocWifiMac");
    return wifi.Install(phy, mac, cars);
}

/** Counts the beacons that each car sends and receives while it is on the road. */
class Beacons
{
  public:
    Beacons(const std::vector<Track>& tracks, const NetDeviceContainer& radios)
        : m_tracks(tracks),
          m_radios(radios)
    {
        for (size_t car = 0; car < tracks.size(); car++)
        {
            radios.Get(car)->SetReceiveCallback(MakeCallback(&Beacons::Receive, this));
            // Each car has its own moment, so that the channel alone loses packets.
            for (Time time = tracks[car].front().time + MilliSeconds(5 * car + 1);
                 time < tracks[car].back().time;
                 time += MilliSeconds(100))
            {
                Simulator::Schedule(time, &Beacons::Send, this, car);
            }
        }
    }

    Tally tally;

  private:
    void Send(size_t car)
    {
        m_bins.clear();
        for (size_t other = 0; other < m_tracks.size(); other++)
        {
            if (other != car && m_tracks[other].front().time <= Now() &&
                Now() <= m_tracks[other].back().time)
            {
                auto bin =
                    static_cast<size_t>(Place(car)->GetDistanceFrom(Place(other)) / BIN_METRES);
                tally.sent[m_bins[m_radios.Get(other)] = std::min(bin, BINS)]++;
            }
        }
        m_radios.Get(car)->Send(Create<Packet>(300), Mac48Address::GetBroadcast(), 0x88dc);
    }

    bool Receive(Ptr<NetDevice> radio, Ptr<const Packet>, uint16_t, const Address&)
    {
        if (m_bins.count(radio))
        {
            tally.received[m_bins[radio]]++;
        }
        return true;
    }

    Ptr<MobilityModel> Place(size_t car) const
    {
        return m_radios.Get(car)->GetNode()->GetObject<MobilityModel>();
    }

    std::vector<Track> m_tracks;
    NetDeviceContainer m_radios;
    std::map<Ptr<NetDevice>, size_t> m_bins; //!< of those who may hear the latest beacon
};

Tally
Simulate(const std::string& folder, YansWifiChannelHelper channel)
{
    BuildTown(folder + "/buildings.poly.xml");
    std::vector<Track> tracks = ReadTracks(folder + "/cars.csv");
    NodeContainer cars;
    cars.Create(tracks.size());
    for (size_t car = 0; car < tracks.size(); car++)
    {
        auto mobility = CreateObject<WaypointMobilityModel>();
        for (const Waypoint& waypoint : tracks[car])
        {
            mobility->AddWaypoint(waypoint);
        }
        cars.Get(car)->AggregateObject(mobility);
    }
    BuildingsHelper::Install(cars);
    channel.SetPropagationDelay("ns3::ConstantSpeedPropagationDelayModel");
    Beacons beacons(tracks, InstallRadios(cars, channel));
    Simulator::Run();
    Simulator::Destroy();
    return beacons.tally;
}

YansWifiChannelHelper
Chanfield(double bandwidthHz)
{
    YansWifiChannelHelper channel;
    channel.AddPropagationLoss("ns3::ChanfieldPropagationLossModel",
                               "Flags",
                               StringValue("--scenario V2V-Urban --frequency 5.9GHz --map bundled"),
                               "Bandwidth",
                               DoubleValue(bandwidthHz));
    return channel;
}

YansWifiChannelHelper
OwnModel()
{
    auto condition = CreateObject<ThreeGppV2vUrbanChannelConditionModel>();
    condition->SetAttribute("UpdatePeriod", TimeValue(MilliSeconds(100)));
    YansWifiChannelHelper channel;
    channel.AddPropagationLoss("ns3::ThreeGppV2vUrbanPropagationLossModel",
                               "Frequency",
                               DoubleValue(5.9e9),
                               "ChannelConditionModel",
                               PointerValue(condition));
    return channel;
}

} // namespace

int
main(int argc, char* argv[])
{
    std::string folder = ".";
    CommandLine flags;
    flags.AddValue("folder", "holds cars.csv and buildings.poly.xml", folder);
    flags.Parse(argc, argv);

    const std::array tallies{Simulate(folder, OwnModel()),
                             Simulate(folder, Chanfield(0)),
                             Simulate(folder, Chanfield(10e6))};
    std::printf("distance (m)  beacons    ns-3  Chanfield  with fading\n");
    for (size_t bin = 0; bin < BINS; bin++)
    {
        auto percent = [&](int model) {
            return 100.0 * tallies[model].received[bin] / tallies[model].sent[bin];
        };
        std::printf("%5.0f to %3.0f  %7d  %4.0f %%  %7.0f %%  %9.0f %%\n",
                    bin * BIN_METRES,
                    (bin + 1) * BIN_METRES,
                    tallies[0].sent[bin],
                    percent(0),
                    percent(1),
                    percent(2));
    }
}
