#include "chanfield-propagation-loss-model.h"

#include "chanfield-gains.h"

#include "ns3/abort.h"
#include "ns3/double.h"
#include "ns3/simulator.h"
#include "ns3/string.h"

namespace ns3
{

NS_OBJECT_ENSURE_REGISTERED(ChanfieldPropagationLossModel);

TypeId
ChanfieldPropagationLossModel::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ChanfieldPropagationLossModel")
            .SetParent<PropagationLossModel>()
            .SetGroupName("Propagation")
            .AddConstructor<ChanfieldPropagationLossModel>()
            .AddAttribute("Flags",
                          "The flags of 'chanfield channel' for the model and its map, such as "
                          "--scenario V2V-Urban --frequency 5.9GHz. Quotes keep spaces.",
                          StringValue(""),
                          MakeStringAccessor(&ChanfieldPropagationLossModel::SetFlags,
                                             &ChanfieldPropagationLossModel::GetFlags),
                          MakeStringChecker())
            .AddAttribute("Bandwidth",
                          "In Hz, for the gain with fast fading. 0 gives the mean gain.",
                          DoubleValue(0),
                          MakeDoubleAccessor(&ChanfieldPropagationLossModel::m_bandwidth),
                          MakeDoubleChecker<double>(0))
            .AddAttribute("Home",
                          "The folder of Chanfield's distribution; by default CHANFIELD_HOME.",
                          StringValue(""),
                          MakeStringAccessor(&ChanfieldPropagationLossModel::m_home),
                          MakeStringChecker());
    return tid;
}

ChanfieldPropagationLossModel::ChanfieldPropagationLossModel() = default;

ChanfieldPropagationLossModel::~ChanfieldPropagationLossModel() = default;

void
ChanfieldPropagationLossModel::AddSite(Ptr<MobilityModel> mobility, const std::string& id)
{
    NS_ABORT_MSG_UNLESS(mobility, "Chanfield: the site '" << id << "' has no mobility model");
    NS_ABORT_MSG_UNLESS(m_sites.emplace(mobility, m_siteIds.size()).second,
                        "Chanfield: the node of '" << id << "' is a site already");
    m_siteIds.push_back(id);
    if (m_gains)
    {
        m_gains->AddSite(id);
    }
}

double
ChanfieldPropagationLossModel::DoCalcRxPower(double txPowerDbm,
                                             Ptr<MobilityModel> a,
                                             Ptr<MobilityModel> b) const
{
    if (!m_gains)
    {
        m_gains = std::make_unique<ChanfieldGains>(m_home, m_flags);
        for (const std::string& id : m_siteIds)
        {
            m_gains->AddSite(id);
        }
    }
    return txPowerDbm + m_gains->GainDb(SiteOf(a),
                                        a->GetPosition(),
                                        SiteOf(b),
                                        b->GetPosition(),
                                        m_bandwidth,
                                        Simulator::Now().GetSeconds());
}

int64_t
ChanfieldPropagationLossModel::DoAssignStreams(int64_t /* stream */)
{
    return 0;
}

void
ChanfieldPropagationLossModel::DoDispose()
{
    m_sites.clear();
    m_gains.reset();
    PropagationLossModel::DoDispose();
}

void
ChanfieldPropagationLossModel::SetFlags(std::string flags)
{
    m_flags = flags;
    m_gains.reset();
}

std::string
ChanfieldPropagationLossModel::GetFlags() const
{
    return m_flags;
}

int
ChanfieldPropagationLossModel::SiteOf(const Ptr<MobilityModel>& mobility) const
{
    auto site = m_sites.find(mobility);
    return site == m_sites.end() ? -1 : site->second;
}

} // namespace ns3
