#pragma once

#include "app/ide/document/workspace.h"
#include "app/ide/run/run.h"
#include "app/ide/shell/action_registry.h"
#include "app/ide/shell/main_window.h"
#include "app/ide/shell/prompts.h"
#include "app/ide/shell/settings.h"
#include "widgets/base/text.h"
#include "widgets/base/theme.h"

namespace nestor {

struct PaneSpec {
    const char* id; ///< Stable, as in "pane.checks". It names both the pane and the action that shows it.
    Area area;
    QString title;
    const char* icon;
    QKeySequence shortcut = {};
    bool waitsToBeCalled = false; ///< It has no tab until it is shown, so that a newcomer meets few.
};

/// What can fail, and be tried again.
enum class Attempt { Open, Save, Export, Run };

/// What the features of the IDE share. A feature is a function `install...(Ide&)`, called from features.cpp,
/// that adds its panes and actions; its objects belong to the window, and so die before the rest.
class Ide : public QObject {
    Q_OBJECT

public:
    /// `dataFolder` is where text is kept for recovery.
    Ide(Settings& settings, Prompts& prompts, QString dataFolder);
    ~Ide() override;

    /// Shows the window with the given files or, with none, with those that were open last time.
    void start(const QStringList& files);

    /// Opens a model, or a trace of the current one, or says why it cannot.
    bool open(const QString& path);
    /// Adds a tab to an area, and an entry to the View menu that shows it and gives it the keyboard.
    void addPane(const PaneSpec& spec, QWidget* pane);
    /// Tells of a problem in a bar that stays until it is dismissed.
    void warn(const QString& message);
    /// As warn(), of a failure that is no news once the user has tried again.
    void warnOf(Attempt attempt, const QString& message);
    /// Takes those warnings back.
    void withdraw(Attempt attempt);
    /// Tells of a success in the status bar, for a few seconds.
    void inform(const QString& message);
    /// Whether the run is of the model as it stands. If not, the user is told to replay it.
    [[nodiscard]] bool requireCurrentRun();
    /// Makes the bytes on another thread. Then it asks for a file, beside the current model and named like it
    /// up to `suffix`, and writes that safely, unless its name is that of another format.
    void exportFile(const QString& suffix, const QString& filter,
                    std::function<std::string(const Job&)> make);
    /// Makes a PNG on another thread, and puts it on the clipboard.
    void copyPicture(std::function<std::string()> make);
    /// The folder in which file dialogs start.
    [[nodiscard]] QString currentFolder() const;
    /// The latest first.
    [[nodiscard]] QStringList recentFiles() const;
    /// Puts a path at the head of the recent files, unless it is empty.
    void rememberFile(const QString& path);

    Settings& settings;
    Prompts& prompts;
    const QString dataFolder;
    Theme theme;
    JobPool jobs;
    Workspace workspace{jobs};
    Run run{workspace, jobs};
    MainWindow window{theme};
    ActionRegistry actions{window, theme};

signals:
    /// Before the files that were named are opened. With none named, those of last time are wanted.
    void starting(bool reopensFiles);
    /// The file is to be shown as a run of the document.
    void traceNamed(nestor::Document* document, const QString& path);
    /// Why is to explain this check of the run's model.
    void explanationWanted(nestor::CheckId check);
    /// The files have been opened.
    void started();
    /// The user has agreed to close, or the system is about to end the program: whatever is to be kept must
    /// be written now.
    void ending();

private:
    bool openModel(const QString& path);
    bool openTrace(const QString& path);

    std::multimap<Attempt, QString> m_failures;
    JobRunner m_exporter;
};

} // namespace nestor
