#ifndef CHANFIELD_PROPAGATION_LOSS_MODEL_H
#define CHANFIELD_PROPAGATION_LOSS_MODEL_H

#include "ns3/mobility-model.h"
#include "ns3/propagation-loss-model.h"

#include <map>
#include <memory>
#include <string>
#include <vector>

namespace ns3
{

class ChanfieldGains;

/**
 * \ingroup propagation
 *
 * \brief 3GPP's path loss, line of sight and shadowing, spatially consistent, with optional fast
 * fading.
 *
 * Each gain is computed by Chanfield's Java library, in this process. It depends on the two
 * positions alone, in metres, and is the same both ways. Antennas are isotropic. Two nodes are a
 * pair of terminals, unless AddSite marks one as a base station. A node at z = 0 takes the
 * scenario's usual height.
 *
 * The attribute Flags holds the seed, so ns-3's run number does not change the channel.
 */
class ChanfieldPropagationLossModel : public PropagationLossModel
{
  public:
    /**
     * \return the type, by whose name a helper selects this model
     */
    static TypeId GetTypeId();

    ChanfieldPropagationLossModel();
    ~ChanfieldPropagationLossModel() override;

    /**
     * Marks a node as a base station.
     *
     * \param mobility the node's
     * \param id chooses the site's random fields, as in a file of sites
     */
    void AddSite(Ptr<MobilityModel> mobility, const std::string& id);

  private:
    double DoCalcRxPower(double txPowerDbm,
                         Ptr<MobilityModel> a,
                         Ptr<MobilityModel> b) const override;
    int64_t DoAssignStreams(int64_t stream) override;
    void DoDispose() override;

    void SetFlags(std::string flags);
    std::string GetFlags() const;

    /**
     * \return the number of a site, or -1 for a terminal
     */
    int SiteOf(const Ptr<MobilityModel>& mobility) const;

    std::string m_flags;
    std::string m_home;
    double m_bandwidth; //!< in Hz
    std::vector<std::string> m_siteIds;
    std::map<Ptr<MobilityModel>, int> m_sites;
    mutable std::unique_ptr<ChanfieldGains> m_gains; //!< built for the first packet
};

} // namespace ns3

#endif
