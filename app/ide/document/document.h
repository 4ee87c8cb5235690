#pragma once

#include "app/ide/document/snapshot.h"
#include "app/ide/shell/jobs.h"
#include "core/check/checker.h"
#include "core/text/encoding.h"

namespace nestor {

/// One model in one tab: its text, its file and the analysis of the text. It opens no dialogs.
class Document : public QObject {
    Q_OBJECT

public:
    /// How the file stands to what was last read from it or written to it.
    enum class Disk { Same, Changed, Missing };

    /// `path` is empty for a text that has no file yet; `name` is then its title. `unsavedTexts` gives what
    /// an `include` is to read in place of the disk.
    Document(JobPool& jobs, const QString& path, QString name, DecodedText contents,
             std::function<OpenTexts()> unsavedTexts = {});

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] QString name() const;
    [[nodiscard]] LineEnding lineEnding() const { return detectLineEnding(m_text); }
    [[nodiscard]] Encoding encoding() const { return m_saved.encoding; }

    /// UTF-8, with the line ends of the file.
    [[nodiscard]] const std::string& text() const { return m_text; }
    /// For the editor, which has the text already.
    void edit(std::string text);
    /// For everybody else. The editor follows, in one step that can be undone.
    void replaceText(std::string text);

    /// Closing now would lose something.
    [[nodiscard]] bool isModified() const { return m_text != m_saved.text || m_disk != Disk::Same; }
    [[nodiscard]] const std::string& savedText() const { return m_saved.text; }
    /// Returns why it failed. Text that the file's encoding cannot hold is saved as UTF-8.
    [[nodiscard]] std::optional<QString> saveAs(const QString& path);
    [[nodiscard]] Disk disk() const { return m_disk; }
    /// Looks at the file. A change there is taken over, unless it would overwrite changes made here.
    void inspectDisk();
    /// Ends a conflict with the file, in favour of the file's text or of ours.
    void resolveConflict(bool takeFile);

    /// The latest analysis, which may lag behind the text. Never null.
    [[nodiscard]] const SnapshotPtr& snapshot() const { return m_snapshot; }
    /// The latest that has a model, or null.
    [[nodiscard]] const SnapshotPtr& lastGoodSnapshot() const { return m_lastGood; }
    /// Whether it is of the text, the included files and the parameters as they stand.
    [[nodiscard]] bool isCurrent(const Snapshot& snapshot) const;
    /// Calls `then` as soon as snapshot() is of the text as it stands, which may be at once.
    void whenAnalysed(std::function<void()> then);

    /// Those of snapshot(), and what searches have found out about it since.
    [[nodiscard]] std::vector<Diagnostic> diagnostics() const;
    void setFindings(std::vector<Diagnostic> findings);

    /// How the text is read now. A value that jobs can keep.
    [[nodiscard]] LoadOptions loadOptions() const;
    /// Where the file is that an `include` names so.
    [[nodiscard]] QString pathOfIncluded(const std::string& named) const;
    /// Those that snapshot() has read, or tried to.
    [[nodiscard]] QStringList includedPaths() const;
    [[nodiscard]] bool includes(const Document& other) const;
    /// Reads the included files again, and the text too if one has changed.
    void inspectIncludes();

    /// The parameters that the user has given other values than the text does.
    [[nodiscard]] const std::map<std::string, int>& overrides() const { return m_overrides; }
    void setOverrides(std::map<std::string, int> overrides);

    /// The queries that are asked at every step, the newest first.
    [[nodiscard]] const QStringList& watches() const { return m_watches; }
    void setWatches(QStringList watches);

    /// The most values of a type in the catalogues that checks search, and that the simulator draws.
    [[nodiscard]] int catalogueSize() const { return m_catalogueSize; }
    void setCatalogueSize(int size) { m_catalogueSize = size; }

    /// The recency bound that checks and views use: the model's own, until the user picks another.
    [[nodiscard]] int bound() const { return m_bound; }
    void setBound(int bound);

    /// Asks the editor to show a range of a snapshot, where that text is now. That may be in an included
    /// file, which is then opened a moment later.
    void reveal(const Snapshot& snapshot, SourceRange range);

signals:
    void textChanged(); ///< Also after includesChanged(), and for new overrides.
    void includesChanged(); ///< What an `include` reads is no longer what it read.
    void textReplaced(); ///< By replaceText(), before textChanged().
    void reloaded(); ///< A change to the file was taken over unasked.
    void fileStateChanged(); ///< The path, isModified() or disk().
    void analysed();
    void diagnosticsChanged();
    void boundChanged();
    void watchesChanged();
    void revealRequested(nestor::SourceRange range);
    /// The range lies in `text`, which is what the file had when it was read.
    void revealIncludedRequested(const QString& path, const std::string& text, nestor::SourceRange range);

private:
    void analyse(std::chrono::milliseconds delay);
    void adopt(SnapshotPtr snapshot);
    void setDisk(Disk disk);

    QString m_path;
    QString m_name;
    DecodedText m_saved;
    std::string m_text;
    Disk m_disk = Disk::Same;
    SnapshotPtr m_snapshot;
    SnapshotPtr m_lastGood;
    std::vector<Diagnostic> m_findings;
    std::vector<std::function<void()>> m_waiting;
    int m_bound = Model().bound;
    int m_catalogueSize = CheckOptions().catalogue;
    std::map<std::string, int> m_overrides;
    QStringList m_watches;
    std::function<OpenTexts()> m_unsavedTexts;
    IncludeReadings m_readings; ///< The latest of each file that any snapshot has read.
    JobRunner m_analyser;
};

} // namespace nestor
