#pragma once

#include <QLockFile>
#include <QString>

#include <functional>
#include <mutex>
#include <optional>
#include <vector>

namespace nestor {

/// The file in which one running IDE keeps its unsaved text. The IDE locks it, so one without a live lock was
/// left by a crash. Any thread may write it.
class Journal {
public:
    struct Entry {
        QString path; ///< Empty for a text with no file.
        QString name;
        std::string text;
        QString base; ///< The fingerprint of the text last saved.
    };
    using Entries = std::vector<Entry>;

    explicit Journal(const QString& folder);

    [[nodiscard]] static QString fingerprint(std::string_view text);

    /// Returns why it failed. A revision older than one stored before is dropped.
    [[nodiscard]] std::optional<QString> store(uint64_t revision, const Entries& entries);
    /// Removes the file for good.
    void close();

    /// Offers what each abandoned journal holds to `take`, and removes the journal if that returns true. One
    /// that cannot be read is renamed instead, and its new path is among those returned.
    [[nodiscard]] static QStringList collect(const QString& folder,
                                             const std::function<bool(const Entries&)>& take);

private:
    QString m_path;
    QLockFile m_lock;
    std::mutex m_mutex;
    uint64_t m_revision = 0;
};

} // namespace nestor
