#include "app/ide/document/document.h"

#include "app/ide/document/files.h"
#include "core/diagram/link.h"
#include "core/typing/load.h"
#include "widgets/base/text.h"

#include <QFileInfo>

#include <algorithm>
#include <utility>

namespace nestor {
namespace {

constexpr std::chrono::milliseconds typingPause{200};

/// Where a range of `before` is in `after`. Within the edited stretch it is the nearest copy of its text.
SourceRange relocate(std::string_view before, std::string_view after, SourceRange range)
{
    const auto at = [](size_t begin, size_t length) {
        return SourceRange{static_cast<uint32_t>(begin), static_cast<uint32_t>(begin + length)};
    };
    const size_t length = range.end - range.begin;
    const size_t head = std::ranges::mismatch(before, after).in1 - before.begin();
    const size_t tail =
        std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first - before.rbegin();
    if (range.end <= head)
        return range;
    if (before.size() - range.begin <= tail)
        return at(after.size() - (before.size() - range.begin), length);
    const std::string_view excerpt = before.substr(range.begin, length);
    const size_t ahead = after.find(excerpt, range.begin);
    const size_t behind = after.rfind(excerpt, range.begin);
    if (behind != std::string_view::npos && range.begin - behind < ahead - range.begin)
        return at(behind, length);
    return ahead != std::string_view::npos ? at(ahead, length)
                                           : at(std::min<size_t>(range.begin, after.size()), 0);
}

std::optional<std::string> textIn(const std::variant<IncludedText, Message>& read)
{
    const auto* found = std::get_if<IncludedText>(&read);
    return found ? std::optional(found->utf8) : std::nullopt;
}

SnapshotPtr snapshotOf(const std::string& text, const LoadOptions& options)
{
    Snapshot snapshot{.text = text};
    LoadOptions noting = options;
    noting.readFile = [&](const std::string& path) {
        auto read = options.readFile(path);
        snapshot.readings[path] = textIn(read);
        return read;
    };
    LoadResult loaded = loadModel(text, noting);
    if (loaded.model) {
        Budget budget;
        std::ranges::move(bpmn::loadDiagram(*loaded.model, noting, budget).warnings,
                          std::back_inserter(loaded.diagnostics));
        sortByPlace(loaded.diagnostics);
    }
    // An override ends with its parameter, or once the text says the same.
    snapshot.overrides = loaded.model ? overridesOf(*loaded.model) : options.parameters;
    snapshot.model = std::move(loaded.model);
    snapshot.diagnostics = std::move(loaded.diagnostics);
    snapshot.included = std::move(loaded.included);
    return std::make_shared<const Snapshot>(std::move(snapshot));
}

} // namespace

Document::Document(JobPool& jobs, const QString& path, QString name, DecodedText contents,
                   std::function<OpenTexts()> unsavedTexts)
    : m_path(path.isEmpty() ? path : QFileInfo(path).absoluteFilePath())
    , m_name(std::move(name))
    , m_saved(std::move(contents))
    , m_text(m_saved.text)
    , m_snapshot(std::make_shared<Snapshot>())
    , m_unsavedTexts(std::move(unsavedTexts))
    , m_analyser(jobs)
{
    analyse({});
}

QString Document::name() const
{
    return m_path.isEmpty() ? m_name : QFileInfo(m_path).fileName();
}

void Document::edit(std::string text)
{
    if (text == m_text)
        return;
    const bool wasModified = isModified();
    m_text = std::move(text);
    analyse(typingPause);
    emit textChanged();
    if (isModified() != wasModified)
        emit fileStateChanged();
}

void Document::replaceText(std::string text)
{
    m_text = std::move(text);
    analyse({});
    emit textReplaced();
    emit textChanged();
    emit fileStateChanged();
}

std::optional<QString> Document::saveAs(const QString& path)
{
    std::string bytes = rewriteText(m_saved, m_text);
    if (auto error = writeSafely(path, bytes))
        return error;
    if (!encodeText(m_text, m_saved.encoding))
        m_saved.encoding = Encoding::Utf8;
    m_saved.bytes = std::move(bytes);
    m_path = QFileInfo(path).absoluteFilePath();
    m_saved.text = m_text;
    m_disk = Disk::Same;
    inspectIncludes();
    emit fileStateChanged();
    return {};
}

void Document::inspectDisk()
{
    if (m_path.isEmpty())
        return;
    const DecodedText file = readEditableText(m_path, m_saved.text);
    // A file that was emptied is more likely half written, or on a full disk, than meant to be empty.
    const bool mayFollow = m_text == m_saved.text && !file.text.empty();
    if (file.error) {
        setDisk(Disk::Missing);
    } else if (file.text == m_saved.text) {
        m_saved.encoding = file.encoding;
        m_saved.bytes = file.bytes;
        setDisk(Disk::Same);
    } else if (mayFollow || file.text == m_text) {
        resolveConflict(true);
        emit reloaded();
    } else {
        setDisk(Disk::Changed);
    }
}

void Document::resolveConflict(bool takeFile)
{
    DecodedText file = readEditableText(m_path, m_saved.text);
    if (file.error) {
        setDisk(Disk::Missing);
        return;
    }
    m_saved = std::move(file);
    m_disk = Disk::Same;
    if (takeFile)
        replaceText(m_saved.text);
    else
        emit fileStateChanged();
}

void Document::setDisk(Disk disk)
{
    if (std::exchange(m_disk, disk) != disk)
        emit fileStateChanged();
}

bool Document::isCurrent(const Snapshot& snapshot) const
{
    return snapshot.text == m_text && snapshot.overrides == m_overrides
           && std::ranges::includes(m_readings, snapshot.readings);
}

LoadOptions Document::loadOptions() const
{
    // Copying the other texts at each key is worth it only where they may be read.
    const bool mayInclude = m_unsavedTexts && m_text.find("include") != std::string::npos;
    LoadOptions options = optionsForFile(m_path.toStdString(), mayInclude ? m_unsavedTexts() : OpenTexts());
    options.parameters = m_overrides;
    if (m_path.isEmpty()) {
        options.readFile = [read = options.readFile](const std::string& path) {
            // A sample has no folder, and its diagram is built in.
            if (QFile sample(u":/samples/"_s + toQString(path));
                path.ends_with(".bpmn") && sample.open(QIODevice::ReadOnly))
                return std::variant<IncludedText, Message>(IncludedText{sample.readAll().toStdString()});
            return std::filesystem::path(path).is_absolute()
                       ? read(path)
                       : Message{NESTOR_TEXT("core", "Save the model first: the file is sought beside it.")};
        };
    }
    return options;
}

QString Document::pathOfIncluded(const std::string& named) const
{
    return toQString(includedPath(m_path.toStdString(), named).string());
}

QStringList Document::includedPaths() const
{
    QStringList paths;
    for (const auto& [path, text] : m_snapshot->readings)
        paths.append(pathOfIncluded(path));
    return paths;
}

bool Document::includes(const Document& other) const
{
    return &other != this && !other.path().isEmpty()
           && std::ranges::any_of(includedPaths(), [&](const QString& path) {
                  return fileIdentity(path.toStdString()) == fileIdentity(other.path().toStdString());
              });
}

void Document::inspectIncludes()
{
    if (m_snapshot->readings.empty())
        return;
    const LoadOptions options = loadOptions();
    bool hasChanged = false;
    for (const auto& [path, text] : m_snapshot->readings) {
        const std::optional<std::string> now = textIn(options.readFile(path));
        hasChanged = std::exchange(m_readings[path], now) != now || hasChanged;
    }
    if (!hasChanged)
        return;
    analyse(typingPause);
    emit includesChanged();
    emit textChanged();
}

void Document::setOverrides(std::map<std::string, int> overrides)
{
    if (overrides == m_overrides)
        return;
    m_overrides = std::move(overrides);
    analyse(typingPause);
    emit textChanged();
}

void Document::analyse(std::chrono::milliseconds delay)
{
    const auto load = [text = m_text, options = loadOptions()](const Job&) {
        return snapshotOf(text, options);
    };
    m_analyser.start(load, [this](SnapshotPtr snapshot) { adopt(std::move(snapshot)); }, delay);
}

void Document::adopt(SnapshotPtr snapshot)
{
    m_snapshot = std::move(snapshot);
    m_findings.clear();
    for (const auto& [path, text] : m_snapshot->readings)
        m_readings[path] = text;
    if (std::exchange(m_overrides, m_snapshot->overrides) != m_overrides)
        emit textChanged();
    if (m_snapshot->model) {
        if (!m_lastGood || m_lastGood->model->bound != m_snapshot->model->bound)
            m_bound = m_snapshot->model->bound;
        m_lastGood = m_snapshot;
    }
    emit analysed();
    emit diagnosticsChanged();
    // A file may have changed while it was read.
    inspectIncludes();
    if (m_analyser.isBusy())
        return;
    for (const auto& then : std::exchange(m_waiting, {}))
        then();
}

void Document::whenAnalysed(std::function<void()> then)
{
    inspectIncludes();
    m_analyser.hurry();
    if (m_analyser.isBusy())
        m_waiting.push_back(std::move(then));
    else
        then();
}

std::vector<Diagnostic> Document::diagnostics() const
{
    std::vector<Diagnostic> all = m_snapshot->diagnostics;
    all.insert(all.end(), m_findings.begin(), m_findings.end());
    return all;
}

void Document::setFindings(std::vector<Diagnostic> findings)
{
    m_findings = std::move(findings);
    emit diagnosticsChanged();
}

void Document::setBound(int bound)
{
    if (std::exchange(m_bound, bound) != bound)
        emit boundChanged();
}

void Document::setWatches(QStringList watches)
{
    m_watches = std::move(watches);
    emit watchesChanged();
}

void Document::reveal(const Snapshot& snapshot, SourceRange range)
{
    if (const IncludedFile* file = includedAt(snapshot.included, range.begin))
        emit revealIncludedRequested(pathOfIncluded(file->path), file->text,
                                     {range.begin - file->offset, range.end - file->offset});
    else if (range.begin <= range.end && range.end <= snapshot.text.size())
        emit revealRequested(relocate(snapshot.text, m_text, range));
}

} // namespace nestor
