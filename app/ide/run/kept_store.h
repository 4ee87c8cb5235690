#pragma once

#include "app/ide/document/document.h"
#include "core/runs/kept_runs.h"

#include <QCoreApplication>

namespace nestor {

/// The named runs of one document. They are in a file beside the model or, until that has a file, here alone.
/// Each change starts from what the file has by then, so that two IDEs lose nothing of each other's.
class KeptStore {
    Q_DECLARE_TR_FUNCTIONS(nestor::KeptStore)

public:
    using Runs = std::vector<KeptRun>;

    explicit KeptStore(const Document& document);

    [[nodiscard]] const Runs& runs() const { return m_runs; }

    // Each returns why it failed. A file that cannot be read is never written.

    /// Reads the file. If the model has been saved under a new name, the runs are taken along.
    [[nodiscard]] std::optional<QString> refresh();
    [[nodiscard]] std::optional<QString> change(const std::function<void(Runs&)>& edit);

    /// The wish, with a number after it if a run has that name.
    [[nodiscard]] static std::string unusedName(const Runs& runs, const std::string& wish);

private:
    [[nodiscard]] QString path() const;
    [[nodiscard]] std::variant<Runs, QString> read() const;

    const Document& m_document;
    QString m_path; ///< Of the file that `m_runs` are in.
    Runs m_runs;
};

} // namespace nestor
