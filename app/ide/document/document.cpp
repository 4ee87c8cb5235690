#include "app/ide/document/document.h"

#include "app/ide/document/files.h"
#include "core/typing/load.h"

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

} // namespace

Document::Document(JobPool& jobs, const QString& path, QString name, DecodedText contents)
    : m_path(path.isEmpty() ? path : QFileInfo(path).absoluteFilePath())
    , m_name(std::move(name))
    , m_saved(std::move(contents))
    , m_text(m_saved.text)
    , m_snapshot(std::make_shared<Snapshot>())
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

void Document::analyse(std::chrono::milliseconds delay)
{
    const auto load = [text = m_text](const Job&) {
        LoadResult loaded = loadModel(text);
        return std::make_shared<const Snapshot>(text, std::move(loaded.model), std::move(loaded.diagnostics));
    };
    m_analyser.start(load, [this](SnapshotPtr snapshot) { adopt(std::move(snapshot)); }, delay);
}

void Document::adopt(SnapshotPtr snapshot)
{
    m_snapshot = std::move(snapshot);
    m_findings.clear();
    if (m_snapshot->model) {
        if (!m_lastGood || m_lastGood->model->bound != m_snapshot->model->bound)
            m_bound = m_snapshot->model->bound;
        m_lastGood = m_snapshot;
    }
    emit analysed();
    emit diagnosticsChanged();
    for (const auto& then : std::exchange(m_waiting, {}))
        then();
}

void Document::whenAnalysed(std::function<void()> then)
{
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

void Document::reveal(const Snapshot& snapshot, SourceRange range)
{
    if (range.begin <= range.end && range.end <= snapshot.text.size())
        emit revealRequested(relocate(snapshot.text, m_text, range));
}

} // namespace nestor
