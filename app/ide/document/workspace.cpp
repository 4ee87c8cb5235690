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
    add(std::make_unique<Document>(m_jobs, path, QString(), std::move(contents)));
    return {};
}

Document& Workspace::create(const QString& name, std::string text)
{
    return add(std::make_unique<Document>(m_jobs, QString(), name, DecodedText{std::move(text)}));
}

Document& Workspace::add(std::unique_ptr<Document> document)
{
    Document& added = *m_documents.emplace_back(std::move(document));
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
