#pragma once

#include "app/ide/document/document.h"

namespace nestor {

/// The open documents, and which of them the user is at.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(JobPool& jobs);

    [[nodiscard]] const std::vector<std::unique_ptr<Document>>& documents() const { return m_documents; }
    /// Null when none is open.
    [[nodiscard]] Document* current() const { return m_current; }
    void setCurrent(Document* document);

    /// Goes to the file's document, opening it if need be. Returns why it could not.
    [[nodiscard]] std::optional<QString> open(const QString& path);
    /// Opens a text that has no file, such as a sample. It counts as unmodified.
    Document& create(const QString& name, std::string text);
    /// Unsaved text is lost: ask first.
    void close(Document& document);
    [[nodiscard]] Document* find(const QString& path) const;

signals:
    /// An included file was to be shown, and could not be opened.
    void failed(const QString& message);
    void opened(nestor::Document* document);
    void closing(nestor::Document* document);
    void currentChanged();

    // These speak of the current document, and are also sent after currentChanged().
    void textChanged();
    void modelChanged(); ///< Its snapshot or its bound.
    void diagnosticsChanged();
    void watchesChanged();

private:
    Document& add(const QString& path, const QString& name, DecodedText contents);
    [[nodiscard]] OpenTexts unsavedTexts() const;
    void tellIncluders(const Document& included);
    void revealIn(const QString& path, const std::string& text, SourceRange range);

    JobPool& m_jobs;
    std::vector<std::unique_ptr<Document>> m_documents;
    Document* m_current = nullptr;
};

} // namespace nestor
