#include "app/ide/editor/editor_pane.h"

#include "app/ide/editor/completer.h"
#include "app/ide/editor/navigator.h"
#include "app/ide/editor/renaming.h"
#include "app/ide/ide.h"
#include "core/editing/format.h"
#include "core/editing/quick_fixes.h"
#include "widgets/base/controls.h"
#include "widgets/editor/bars.h"
#include "widgets/editor/code_editor.h"
#include "widgets/editor/popups.h"
#include "widgets/editor/snippet_fields.h"

#include <QFileInfo>
#include <QMenu>
#include <QScopedValueRollback>
#include <QTabWidget>

namespace nestor {
namespace {

using Mark = CodeEditor::Mark;

constexpr std::chrono::milliseconds typingPause{150};

std::optional<Mark> markOf(SymbolKind kind)
{
    switch (kind) {
    case SymbolKind::Type: return Mark::Type;
    case SymbolKind::Parameter:
    case SymbolKind::Constant: return Mark::Constant;
    case SymbolKind::Relation:
    case SymbolKind::Query: return Mark::Relation;
    case SymbolKind::Action: return Mark::Action;
    case SymbolKind::Check:
    case SymbolKind::Constraint:
    case SymbolKind::Assumption:
    case SymbolKind::Lifecycle:
    case SymbolKind::Variable: break;
    }
    return {};
}

void showContextMenu(const Ide& ide, CodeEditor& editor, QPoint point)
{
    auto* menu = new QMenu(&editor);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto addSection = [&](std::initializer_list<const char*> ids) {
        for (const char* id : ids)
            menu->addAction(ide.actions[id]);
        menu->addSeparator();
    };
    addSection({"edit.fix", "navigate.definition", "navigate.uses", "edit.rename"});
    addSection({"edit.cut", "edit.copy", "edit.paste"});
    addSection({"edit.comment", "edit.format", "edit.snippet"});
    menu->popup(editor.viewport()->mapToGlobal(point));
}

} // namespace

EditorPane::EditorPane(Ide& ide, Document& document)
    : m_ide(ide)
    , m_document(document)
    , m_editor(new CodeEditor(ide.theme))
    , m_findBar(new FindBar(*m_editor, ide.theme))
    , m_prompt(new PromptBar(*m_editor, ide.theme))
    , m_index(std::make_shared<SymbolIndex>())
    , m_indexer(ide.jobs)
    , m_rewriter(ide.jobs)
{
    identify(m_editor, "editor", tr("Text of the model"));
    makeColumn(this, {m_editor, m_findBar, m_prompt});
    setFocusProxy(m_editor);
    takeText();
    m_editor->send(QsciScintillaBase::SCI_EMPTYUNDOBUFFER);
    reindex({});

    // Whichever of these is made last sees a key first.
    auto* fields = new SnippetFields(*m_editor);
    m_choices = new ChoiceList(*m_editor, ide.theme);
    m_completer = new Completer(*this, *fields, ide.jobs);
    m_navigator = new Navigator(ide, *this);

    connect(m_editor, &CodeEditor::edited, this, [this] {
        if (!m_takingText) {
            m_ide.window.unfold(this); // No edit is made out of sight.
            m_document.edit(m_editor->utf8());
        }
        reindex(typingPause);
    });
    connect(m_editor, &CodeEditor::caretMoved, this, &EditorPane::markUses);
    m_editor->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_editor, &QWidget::customContextMenuRequested, this,
            [this](QPoint point) { showContextMenu(m_ide, *m_editor, point); });
    connect(&document, &Document::textReplaced, this, &EditorPane::takeText);
    connect(&document, &Document::includesChanged, this, [this] { reindex(typingPause); });
    connect(&document, &Document::diagnosticsChanged, this, [this] {
        if (m_document.isCurrent(*m_document.snapshot()))
            m_editor->showDiagnostics(m_document.diagnostics());
    });
    connect(&document, &Document::revealRequested, this, [this](SourceRange range) {
        // The keyboard stays where it is: the next key is meant for the pane that the user is in.
        m_ide.window.unfold(this);
        m_editor->pointTo(range);
    });
}

EditorPane* EditorPane::current(const Ide& ide)
{
    const QWidget* page = ide.window.documentTabs().currentWidget();
    return page ? page->findChild<EditorPane*>() : nullptr;
}

void EditorPane::takeText()
{
    const QScopedValueRollback taking(m_takingText, true);
    m_editor->setLineEnding(m_document.lineEnding());
    m_editor->setContents(m_document.text());
}

void EditorPane::reindex(std::chrono::milliseconds delay)
{
    m_waiting = {};
    m_rewriter.cancel();
    m_indexer.start(
        [text = m_document.text(), options = m_document.loadOptions()](const Job&) {
            return std::pair(std::make_shared<const SymbolIndex>(text, options), foldRanges(text));
        },
        [this](const auto& found) {
            m_index = found.first;
            m_editor->setFolds(found.second);
            markNames();
            markUses();
            emit indexed();
            if (m_waiting)
                std::exchange(m_waiting, {})(*m_index);
        },
        delay);
}

void EditorPane::withIndex(std::function<void(const SymbolIndex&)> use)
{
    m_indexer.hurry();
    if (m_indexer.isBusy())
        m_waiting = std::move(use);
    else if (m_index->text() == m_document.text())
        use(*m_index);
}

void EditorPane::markNames()
{
    std::map<Mark, std::vector<SourceRange>> ranges;
    for (const Occurrence& occurrence : m_index->occurrences()) {
        if (const std::optional<Mark> mark = markOf(occurrence.symbol.kind))
            ranges[*mark].push_back(occurrence.range);
    }
    for (const Quantifier& quantifier : m_index->quantifiers()) {
        if (quantifier.range == QuantifierRange::RunWide)
            ranges[Mark::RunWide].push_back(quantifier.keyword);
    }
    for (const Mark mark : {Mark::Type, Mark::Constant, Mark::Relation, Mark::Action, Mark::RunWide})
        m_editor->setMarks(mark, std::move(ranges[mark]));
}

void EditorPane::markUses()
{
    const bool quiet = m_indexer.isBusy() || m_editor->hasSelectedText();
    std::vector<SourceRange> uses = quiet ? std::vector<SourceRange>() : m_index->uses(m_editor->caret());
    if (uses.size() == 1)
        uses.clear();
    m_editor->setMarks(Mark::Use, std::move(uses));
}

void EditorPane::rename()
{
    withIndex([this, offset = m_editor->caret()](const SymbolIndex& index) {
        const std::optional<SourceRange> definition = index.definition(offset);
        if (!definition) {
            m_ide.inform(tr("Put the cursor on a declared name first."));
            return;
        }
        const QString name = toQString(index.sources().textOf(*definition));
        m_prompt->ask(tr("Rename to"), name,
                      [this, offset](const QString& answer) { renameTo(offset, answer); });
    });
}

void EditorPane::renameTo(uint32_t offset, const QString& name)
{
    withIndex([this, offset, name](const SymbolIndex& index) {
        if (!index.definition(offset)) {
            m_prompt->refuse(tr("Put the cursor on a declared name first."));
            return;
        }
        m_rewriter.start(renamingOf(m_ide.workspace, m_document, m_index, offset, name.toStdString()),
                         [this](const SharedRenaming& renaming) { finishRenaming(renaming); });
    });
}

void EditorPane::finishRenaming(const SharedRenaming& renaming)
{
    if (const auto refusal = renaming.refusal ? std::optional(translated(*renaming.refusal))
                                              : editOtherFiles(m_ide.workspace, renaming)) {
        m_prompt->refuse(*refusal);
        return;
    }
    m_prompt->dismiss();
    size_t places = 0;
    QStringList others;
    for (const FileEdits& file : renaming.files) {
        places += file.edits.size();
        if (file.path.isEmpty())
            m_editor->apply(file.edits);
        else
            others.append(QFileInfo(file.path).fileName());
    }
    m_ide.inform(others.isEmpty() ? tr("Places renamed: %1.").arg(places)
                                  : tr("Places renamed: %1. Also changed, and not yet saved: %2.")
                                        .arg(places)
                                        .arg(others.join(u", "_s)));
}

void EditorPane::offerFixes()
{
    withIndex([this](const SymbolIndex&) {
        const uint32_t caret = m_editor->caret();
        const auto work = [index = m_index, caret,
                           line = m_editor->lineRange(m_editor->lineAt(caret))](const Job&) {
            std::vector<QuickFix> fixes;
            for (const SourceRange place : {SourceRange{caret, caret}, line}) {
                for (const Diagnostic& problem : index->diagnostics()) {
                    if (fixes.empty() && problem.range.begin <= place.end && place.begin <= problem.range.end)
                        fixes = quickFixesFor(*index, problem);
                }
            }
            return fixes;
        };
        m_rewriter.start(work, [this](const std::vector<QuickFix>& fixes) {
            std::vector<Row> rows;
            rows.reserve(fixes.size());
            for (const QuickFix& fix : fixes)
                rows.push_back({.cells = {textCell(translated(fix.title))}, .icon = "word-edit"});
            if (fixes.empty())
                m_ide.inform(tr("There is no quick fix in this line."));
            m_editor->ensureCursorVisible();
            m_choices->offer(m_editor->caret(), std::move(rows),
                             [this, fixes](int row) { m_editor->apply(fixes[row].edits); });
        });
    });
}

void EditorPane::format()
{
    m_rewriter.start(
        [text = m_document.text()](const Job&) {
            const FormatResult result = formatModel(text);
            return result.text ? std::optional(respacing(text, *result.text)) : std::nullopt;
        },
        [this](const std::optional<TextEdits>& edits) {
            if (!edits)
                m_ide.inform(tr("The model cannot be formatted while it has syntax errors."));
            else if (edits->empty())
                m_ide.inform(tr("The model is formatted already."));
            else
                m_editor->apply(*edits);
        });
}

} // namespace nestor
