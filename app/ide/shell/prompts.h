#pragma once

#include <QCoreApplication>
#include <QString>

class QWidget;

namespace nestor {

/// The questions that stop the user until they are answered. Tests put scripted answers in their place.
class Prompts {
    Q_DECLARE_TR_FUNCTIONS(Prompts)

public:
    virtual ~Prompts() = default;

    /// Both return an empty path if the user cancels. `filter` is as for QFileDialog.
    [[nodiscard]] virtual QString fileToOpen(QWidget* parent, const QString& folder, const QString& filter);
    [[nodiscard]] virtual QString fileToSave(QWidget* parent, const QString& suggestion,
                                             const QString& filter);
    /// The index of the chosen answer, or -1 for Cancel. The first answer is the default.
    [[nodiscard]] virtual int ask(QWidget* parent, const QString& question, const QStringList& answers);
};

} // namespace nestor
