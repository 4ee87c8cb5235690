#include "app/ide/features.h"
#include "app/ide/ide.h"

#include <QDir>

namespace nestor {
namespace {

constexpr int settingsFormat = 1;
constexpr std::chrono::milliseconds settingsLag{500};

/// Carries the settings, the layout and the open files over to the next start.
class Session : public QObject {
    Q_DECLARE_TR_FUNCTIONS(nestor::Session)

public:
    explicit Session(Ide& ide)
        : QObject(&ide.window)
        , m_ide(ide)
        , m_settings(ide.settings)
        , m_pause(ide.jobs)
    {
        connect(&m_settings, &Settings::changed, this,
                [this] { m_pause.throttle(settingsLag, [this] { save(); }); });
        connect(&ide, &Ide::starting, this, &Session::restore);
        connect(&ide, &Ide::ending, this, &Session::record);
    }

private:
    void restore(bool reopensFiles)
    {
        if (m_settings.isDamaged())
            tellOfDamage();
        connect(&m_settings, &Settings::damaged, this, &Session::tellOfDamage);
        m_ide.window.restoreLayout(m_settings);
        if (!reopensFiles)
            return;
        for (const QString& path : m_settings.list(u"files/open"_s)) {
            if (const auto error = QFileInfo::exists(path) ? m_ide.workspace.open(path) : std::nullopt)
                m_ide.warnOf(Attempt::Open, *error);
        }
        if (Document* document = m_ide.workspace.find(m_settings.text(u"files/current"_s)))
            m_ide.workspace.setCurrent(document);
    }

    void tellOfDamage()
    {
        m_ide.warn(tr("Some settings in %1 could not be read, so their defaults apply.")
                       .arg(QDir::toNativeSeparators(m_settings.path())));
    }

    void record()
    {
        QStringList paths;
        for (const auto& document : m_ide.workspace.documents()) {
            if (!document->path().isEmpty())
                paths.append(document->path());
        }
        const Document* current = m_ide.workspace.current();
        m_settings.set(u"format"_s, QString::number(settingsFormat));
        m_settings.set(u"files/open"_s, paths);
        m_settings.set(u"files/current"_s, current ? current->path() : QString());
        m_ide.window.saveLayout(m_settings);
        save();
    }

    void save()
    {
        const std::optional<QString> error = m_settings.save();
        if (error && !m_failing)
            m_ide.warn(
                tr("Settings, the scratch pad and typed words are not kept, as %1 cannot be written: %2")
                    .arg(QDir::toNativeSeparators(m_settings.path()), *error));
        m_failing = error.has_value();
    }

    Ide& m_ide;
    Settings& m_settings;
    JobRunner m_pause;
    bool m_failing = false;
};

} // namespace

void installSession(Ide& ide)
{
    new Session(ide);
}

} // namespace nestor
