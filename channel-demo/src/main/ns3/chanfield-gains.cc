#include "chanfield-gains.h"

#include "ns3/fatal-error.h"

#include <cstdlib>
#include <dlfcn.h>
#include <filesystem>
#include <iostream>
#include <sstream>
#include <vector>

namespace ns3
{
namespace
{

namespace fs = std::filesystem;

const char* const ADVICE = "; install JDK 17 or later, or set JAVA_HOME";

JavaVM* g_vm = nullptr;

std::string
Variable(const char* name)
{
    const char* value = std::getenv(name);
    return value ? value : "";
}

fs::path
JavaHome()
{
    if (!Variable("JAVA_HOME").empty())
    {
        return Variable("JAVA_HOME");
    }
    std::istringstream folders(Variable("PATH"));
    for (std::string folder; std::getline(folders, folder, ':');)
    {
        std::error_code missing;
        fs::path java = fs::canonical(fs::path(folder) / "java", missing);
        if (!missing)
        {
            return java.parent_path().parent_path();
        }
    }
    NS_FATAL_ERROR("Chanfield: cannot find Java" << ADVICE);
}

/** The JVM is loaded now and not linked, so that a program without it can say what it lacks. */
void
StartJvm(const std::string& home)
{
    if (home.empty() || !fs::is_directory(fs::path(home) / "lib"))
    {
        NS_FATAL_ERROR("Chanfield: set the attribute Home or CHANFIELD_HOME to the folder that "
                       "holds bin and lib; it is '"
                       << home << "'");
    }
    fs::path folder = JavaHome() / "lib" / "server";
    fs::path library =
        folder / (fs::exists(folder / "libjvm.dylib") ? "libjvm.dylib" : "libjvm.so");
    void* handle = dlopen(library.c_str(), RTLD_NOW | RTLD_GLOBAL);
    if (!handle)
    {
        NS_FATAL_ERROR("Chanfield: cannot load the JVM: " << dlerror() << ADVICE);
    }
    // -Xrs leaves signals such as Ctrl-C to the simulation.
    std::vector<std::string> words{"-Xrs",
                                   "-Dchanfield.home=" + home,
                                   "--module-path=" + home + "/lib",
                                   "--add-modules=ALL-MODULE-PATH"};
    std::istringstream more(Variable("CHANFIELD_OPTS"));
    for (std::string word; more >> word;)
    {
        words.push_back(word);
    }
    std::vector<JavaVMOption> options;
    for (std::string& word : words)
    {
        options.push_back({word.data(), nullptr});
    }
    JavaVMInitArgs arguments{JNI_VERSION_10, static_cast<jint>(options.size()), options.data(), 0};
    auto create = reinterpret_cast<decltype(&JNI_CreateJavaVM)>(dlsym(handle, "JNI_CreateJavaVM"));
    void* env = nullptr;
    if (!create || create(&g_vm, &env, &arguments) != JNI_OK)
    {
        NS_FATAL_ERROR("Chanfield: " << library << " does not start" << ADVICE);
    }
}

JNIEnv*
Env()
{
    thread_local void* env = nullptr;
    if (!env && g_vm->AttachCurrentThreadAsDaemon(&env, nullptr) != JNI_OK)
    {
        NS_FATAL_ERROR("Chanfield: this thread cannot join the JVM");
    }
    return static_cast<JNIEnv*>(env);
}

std::string
Text(jobject string)
{
    const char* bytes = Env()->GetStringUTFChars(static_cast<jstring>(string), nullptr);
    std::string text(bytes);
    Env()->ReleaseStringUTFChars(static_cast<jstring>(string), bytes);
    Env()->DeleteLocalRef(string);
    return text;
}

/** Passes on the result of a call, unless that threw an exception. */
template <typename T>
T
Checked(T result)
{
    JNIEnv* env = Env();
    if (env->ExceptionCheck())
    {
        jthrowable error = env->ExceptionOccurred();
        env->ExceptionClear();
        jmethodID describe =
            env->GetMethodID(env->GetObjectClass(error), "toString", "()Ljava/lang/String;");
        NS_FATAL_ERROR("Chanfield: " << Text(env->CallObjectMethod(error, describe)));
    }
    return result;
}

} // namespace

ChanfieldGains::ChanfieldGains(const std::string& home, const std::string& flags)
{
    if (!g_vm)
    {
        StartJvm(home.empty() ? Variable("CHANFIELD_HOME") : home);
    }
    JNIEnv* env = Env();
    Checked(env->PushLocalFrame(8));
    jclass type = Checked(env->FindClass("io/chanfield/demo/host/PacketGains"));
    jmethodID of =
        Checked(env->GetStaticMethodID(type,
                                       "of",
                                       "(Ljava/lang/String;)Lio/chanfield/demo/host/PacketGains;"));
    m_addSite = Checked(env->GetMethodID(type, "addSite", "(Ljava/lang/String;)I"));
    m_gainDb = Checked(env->GetMethodID(type, "gainDb", "(IDDDIDDDDD)D"));
    m_takeMessages = Checked(env->GetMethodID(type, "takeMessages", "()Ljava/lang/String;"));
    jstring line = Checked(env->NewStringUTF(flags.c_str()));
    m_gains = env->NewGlobalRef(Checked(env->CallStaticObjectMethod(type, of, line)));
    env->PopLocalFrame(nullptr);
    PrintMessages();
}

ChanfieldGains::~ChanfieldGains()
{
    Env()->DeleteGlobalRef(m_gains);
}

void
ChanfieldGains::AddSite(const std::string& id)
{
    jstring name = Checked(Env()->NewStringUTF(id.c_str()));
    Checked(Env()->CallIntMethod(m_gains, m_addSite, name));
    Env()->DeleteLocalRef(name);
}

double
ChanfieldGains::GainDb(int first,
                       const Vector& from,
                       int second,
                       const Vector& to,
                       double bandwidthHz,
                       double seconds)
{
    double gainDb = Checked(Env()->CallDoubleMethod(m_gains,
                                                    m_gainDb,
                                                    first,
                                                    from.x,
                                                    from.y,
                                                    from.z,
                                                    second,
                                                    to.x,
                                                    to.y,
                                                    to.z,
                                                    bandwidthHz,
                                                    seconds));
    if (!m_hasRaised && (from.z == 0 || to.z == 0))
    {
        m_hasRaised = true;
        PrintMessages();
    }
    return gainDb;
}

void
ChanfieldGains::PrintMessages()
{
    std::istringstream messages(Text(Checked(Env()->CallObjectMethod(m_gains, m_takeMessages))));
    for (std::string message; std::getline(messages, message);)
    {
        std::cerr << "Chanfield " << message << std::endl;
    }
}

} // namespace ns3
