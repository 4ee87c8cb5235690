#include "app/ide/run/kept_store.h"

#include "app/ide/document/files.h"
#include "core/text/line_map.h"
#include "widgets/base/text.h"

#include <QDir>

namespace nestor {

KeptStore::KeptStore(const Document& document)
    : m_document(document)
    , m_path(path())
{
}

QString KeptStore::path() const
{
    QString path = m_document.path();
    if (path.endsWith(u".dms"))
        path.chop(4);
    return path.isEmpty() ? path : path + u".runs.json"_s;
}

std::string KeptStore::unusedName(const Runs& runs, const std::string& wish)
{
    std::string name = wish;
    for (int number = 2; findByName(runs, name); ++number)
        name = wish + ' ' + std::to_string(number);
    return name;
}

std::variant<KeptStore::Runs, QString> KeptStore::read() const
{
    if (!QFileInfo::exists(path()))
        return Runs();
    const QString name = QDir::toNativeSeparators(path());
    const DecodedText file = readText(path());
    if (file.error)
        return tr("The kept runs in %1 could not be read: %2").arg(name, translated(*file.error));
    auto read = readKeptRuns(file.text);
    if (const auto* error = std::get_if<JsonError>(&read))
        return tr("The kept runs in %1 could not be read, at line %2: %3")
            .arg(name, QString::number(LineMap(file.text).lineOf(error->range.begin)),
                 translated(error->message));
    return std::get<Runs>(std::move(read));
}

std::optional<QString> KeptStore::refresh()
{
    if (path() != m_path && !m_runs.empty())
        return change([](Runs&) {});
    m_path = path();
    if (m_path.isEmpty())
        return {};
    auto found = read();
    if (const auto* error = std::get_if<QString>(&found))
        return *error;
    m_runs = std::get<Runs>(std::move(found));
    return {};
}

std::optional<QString> KeptStore::change(const std::function<void(Runs&)>& edit)
{
    if (path().isEmpty()) {
        edit(m_runs);
        return {};
    }
    auto found = read();
    if (const auto* error = std::get_if<QString>(&found))
        return *error;
    Runs& runs = std::get<Runs>(found);
    for (size_t index = 0; path() != m_path && index < m_runs.size(); ++index) {
        const std::optional<int> same = findByName(runs, m_runs[index].name);
        if (!same || writeKeptRuns({runs[*same]}) != writeKeptRuns({m_runs[index]}))
            runs.push_back({unusedName(runs, m_runs[index].name), m_runs[index].sketch});
    }
    edit(runs);
    if (const std::optional<QString> error = writeSafely(path(), writeKeptRuns(runs)))
        return tr("Could not write %1: %2").arg(QDir::toNativeSeparators(path()), *error);
    m_path = path();
    m_runs = std::move(runs);
    return {};
}

} // namespace nestor
