#include "app/ide/document/workspace.h"

#include "app/ide/document/files.h"
#include "widgets/base/text.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace nestor {

Workspace::Workspace(JobPool& jobs)
    : m_jobs(jobs)
{
}

void Workspace::setCurrent(Document* document)
{
    if (document == m_current)
        return;
    if (m_current)
        disconnect(m_current, nullptr, this, nullptr);
    m_current = document;
    if (document) {
        connect(document, &Document::textChanged, this, &Workspace::textChanged);
        connect(document, &Document::analysed, this, &Workspace::modelChanged);
        connect(document, &Document::boundChanged, this, &Workspace::modelChanged);
        connect(document, &Document::diagnosticsChanged, this, &Workspace::diagnosticsChanged);
        connect(document, &Document::watchesChanged, this, &Workspace::watchesChanged);
    }
    emit currentChanged();
    emit textChanged();
    emit modelChanged();
    emit diagnosticsChanged();
}

std::optional<QString> Workspace::open(const QString& path)
{
    if (Document* document = find(path)) {
        setCurrent(document);
        return {};
    }
    DecodedText contents = readEditableText(path);
    if (contents.error)
        return tr("Could not open %1: %2").arg(QDir::toNativeSeparators(path), translated(*contents.error));
    add(path, {}, std::move(contents));
    return {};
}

Document& Workspace::create(const QString& name, std::string text)
{
    return add({}, name, DecodedText{std::move(text)});
}

OpenTexts Workspace::unsavedTexts() const
{
    OpenTexts texts;
    for (const auto& document : m_documents) {
        if (!document->path().isEmpty() && document->isModified())
            texts[fileIdentity(document->path().toStdString())] = document->text();
    }
    return texts;
}

void Workspace::tellIncluders(const Document& included)
{
    for (const auto& document : m_documents) {
        if (document->includes(included))
            document->inspectIncludes();
    }
}

void Workspace::revealIn(const QString& path, const std::string& text, SourceRange range)
{
    if (const std::optional<QString> error = open(path))
        emit failed(*error);
    else
        m_current->reveal({.text = text}, range);
}

Document& Workspace::add(const QString& path, const QString& name, DecodedText contents)
{
    auto document = std::make_unique<Document>(m_jobs, path, name, std::move(contents),
                                               [this] { return unsavedTexts(); });
    Document& added = *m_documents.emplace_back(std::move(document));
    for (const auto signal : {&Document::textChanged, &Document::fileStateChanged})
        connect(&added, signal, &added, [this, &added] { tellIncluders(added); });
    // Whoever asks is still at work on the current document's run or results.
    connect(&added, &Document::revealIncludedRequested, &added,
            [this](const QString& file, const std::string& text, SourceRange range) {
                QTimer::singleShot(0, this, [=, this] { revealIn(file, text, range); });
            });
    emit opened(&added);
    setCurrent(&added);
    return added;
}

void Workspace::close(Document& document)
{
    const auto place = std::ranges::find(m_documents, &document, &std::unique_ptr<Document>::get);
    const std::unique_ptr<Document> closed = std::move(*place);
    const auto next = m_documents.erase(place);
    if (m_current == &document)
        setCurrent(m_documents.empty() ? nullptr : (next == m_documents.end() ? next - 1 : next)->get());
    emit closing(&document);
    tellIncluders(document);
}

Document* Workspace::find(const QString& path) const
{
    const auto identity = [](const QFileInfo& file) {
        return file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
    };
    for (const auto& document : m_documents) {
        if (!document->path().isEmpty() && identity(QFileInfo(document->path())) == identity(QFileInfo(path)))
            return document.get();
    }
    return nullptr;
}

} // namespace nestor
