#ifndef CHANFIELD_GAINS_H
#define CHANFIELD_GAINS_H

#include "ns3/vector.h"

#include <jni.h>
#include <string>

namespace ns3
{

/**
 * \brief Java's io.chanfield.demo.host.PacketGains, through JNI.
 *
 * The first one starts the JVM of JAVA_HOME or else of the PATH, with any options in
 * CHANFIELD_OPTS. Every failure stops the simulation with its cause, and the model's warnings go
 * to standard error.
 */
class ChanfieldGains
{
  public:
    /**
     * \param home the distribution's folder, or empty for CHANFIELD_HOME
     * \param flags those of the model, as one line
     */
    ChanfieldGains(const std::string& home, const std::string& flags);
    ~ChanfieldGains();
    ChanfieldGains(const ChanfieldGains&) = delete;
    ChanfieldGains& operator=(const ChanfieldGains&) = delete;

    /**
     * \param id of the next site; sites are numbered from 0
     */
    void AddSite(const std::string& id);

    /**
     * \return the gain in dB between two nodes, each a site's number or -1 with its position
     */
    double GainDb(int first,
                  const Vector& from,
                  int second,
                  const Vector& to,
                  double bandwidthHz,
                  double seconds);

  private:
    void PrintMessages();

    jobject m_gains;
    jmethodID m_addSite;
    jmethodID m_gainDb;
    jmethodID m_takeMessages;
    bool m_hasRaised{false}; //!< whether a node has been at z = 0
};

} // namespace ns3

#endif
