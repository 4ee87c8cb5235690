#include "app/ide/paper/construction_page.h"
#include "app/ide/paper/paper.h"
#include "core/nested/reduction/all_runs.h"
#include "core/nested/reduction/paper_form.h"
#include "widgets/base/controls.h"
#include "widgets/editor/code_editor.h"

#include <QComboBox>
#include <QFileInfo>
#include <QKeyEvent>

namespace nestor {
namespace {

class ReadOnlyText : public CodeEditor {
public:
    explicit ReadOnlyText(const Theme& theme)
        : CodeEditor(theme)
    {
        SendScintilla(SCI_SETUNDOCOLLECTION, false);
        setCaretLineVisible(false);
        setWrapMode(WrapWord);
        setWrapIndentMode(WrapIndentIndented);
        setReadOnly(true);
    }

    void showText(std::string_view text)
    {
        setReadOnly(false);
        setContents(text);
        setReadOnly(true);
    }

protected:
    /// When read-only, QScintilla leaves these keys to the Edit menu, which would apply them to the model.
    bool event(QEvent* event) override
    {
        if (event->type() == QEvent::ShortcutOverride) {
            using enum QKeySequence::StandardKey;
            for (const QKeySequence::StandardKey key : {Copy, Cut, Paste, Undo, Redo, SelectAll}) {
                if (static_cast<QKeyEvent*>(event)->matches(key)) {
                    event->accept();
                    return true;
                }
            }
        }
        return CodeEditor::event(event);
    }
};

/// A construction whose result is the text of a model.
class TextPage : public ConstructionPage {
    Q_DECLARE_TR_FUNCTIONS(nestor::TextPage)

protected:
    /// `suffix` ends the name of the result when it is opened as a model.
    TextPage(Ide& ide, const QString& suffix)
        : TextPage(ide, suffix, new ReadOnlyText(ide.theme))
    {
    }

    void present(const Construction& construction) override { m_text->showText(construction.text); }
    [[nodiscard]] ReadOnlyText& text() const { return *m_text; }

private:
    TextPage(Ide& ide, const QString& suffix, ReadOnlyText* text)
        : ConstructionPage(ide, text)
        , m_text(text)
    {
        identify(text, "paper.text", tr("Text of the resulting model"));
        auto* open = new QAction(ide.theme.icon("new"), tr("Open as a New Model"), this);
        addButton(open);
        connect(open, &QAction::triggered, this, [text, suffix, &workspace = ide.workspace] {
            workspace.create(QFileInfo(workspace.current()->name()).completeBaseName() + suffix,
                             text->utf8());
        });
    }

    ReadOnlyText* m_text;
};

class LoweringPage : public TextPage {
    Q_DECLARE_TR_FUNCTIONS(nestor::LoweringPage)

public:
    LoweringPage(Ide& ide, QComboBox& pass)
        : TextPage(ide, u"-lowered.dms"_s)
        , m_pass(pass)
    {
        pass.addItem(tr("All passes"));
        for (const LoweringPassInfo& info : loweringPasses())
            pass.addItem(translated({info.summary}));
        connect(&pass, &QComboBox::activated, this, &LoweringPage::invalidate);
    }

protected:
    [[nodiscard]] Builder builder() const override
    {
        std::vector<LoweringPass> passes;
        if (m_pass.currentIndex() > 0)
            passes.push_back(loweringPasses()[m_pass.currentIndex() - 1].pass);
        return [passes](const Snapshot& snapshot, Budget& budget) {
            Lowering lowered = lowerModel(*snapshot.model, passes, budget);
            Construction made = remarksOf(lowered, snapshot);
            if (lowered.model) {
                made.text = std::move(lowered.text);
                made.summary = tr("Actions: %L1 → %L2. Relations: %L3 → %L4. Bound: %5 → %6.")
                                   .arg(snapshot.model->actions.size())
                                   .arg(lowered.model->actions.size())
                                   .arg(snapshot.model->relations.size())
                                   .arg(lowered.model->relations.size())
                                   .arg(snapshot.model->bound)
                                   .arg(lowered.model->bound);
            }
            return made;
        };
    }

private:
    const QComboBox& m_pass;
};

class AllRunsPage : public TextPage {
    Q_DECLARE_TR_FUNCTIONS(nestor::AllRunsPage)

public:
    explicit AllRunsPage(Ide& ide)
        : TextPage(ide, u"-runs.dms"_s)
    {
    }

protected:
    [[nodiscard]] Builder builder() const override
    {
        return [](const Snapshot& snapshot, Budget& budget) {
            const Lowering plain = paperFormOf(*snapshot.model, budget);
            Construction made = remarksOf(plain, snapshot);
            if (plain.model) {
                made.text = printWithAllRuns(*plain.model);
                made.summary =
                    tr("The property at the end holds of just the runs of this model (Example 4.1).");
            }
            return made;
        };
    }

    /// The formula comes after the whole model, and is what the user came for.
    void present(const Construction& construction) override
    {
        TextPage::present(construction);
        const auto start = static_cast<long>(construction.text.rfind("\nproperty ") + 1);
        const long line = text().SendScintilla(CodeEditor::SCI_LINEFROMPOSITION, start);
        text().SendScintilla(CodeEditor::SCI_SETFIRSTVISIBLELINE,
                             text().SendScintilla(CodeEditor::SCI_VISIBLEFROMDOCLINE, line));
    }
};

} // namespace

QWidget* makeLoweringPage(Ide& ide, QComboBox& choice)
{
    return new LoweringPage(ide, choice);
}

QWidget* makeAllRunsPage(Ide& ide)
{
    return new AllRunsPage(ide);
}

} // namespace nestor
