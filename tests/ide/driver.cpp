#include "tests/ide/driver.h"

#include "app/ide/editor/editor_pane.h"
#include "app/ide/features.h"
#include "tests/support/files.h"
#include "widgets/editor/code_editor.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QLabel>
#include <QStatusBar>
#include <QTest>
#include <QTreeView>

#include <stdexcept>

namespace nestor::test {
namespace {

/// Only so that a hang ends; no test relies on it.
constexpr int patienceMilliseconds = 180'000;

template <class Answer>
Answer takeFirst(std::deque<Answer>& answers, Answer fallback)
{
    if (answers.empty())
        return fallback;
    Answer first = answers.front();
    answers.pop_front();
    return first;
}

using IndexedLines = std::vector<std::pair<QModelIndex, std::string>>;

void collectRows(const QAbstractItemView& view, const QModelIndex& parent, int depth, IndexedLines& lines)
{
    const QAbstractItemModel& model = *view.model();
    for (int row = 0; row < model.rowCount(parent); ++row) {
        QStringList cells;
        for (int column = 0; column < model.columnCount(parent); ++column)
            cells.append(model.index(row, column, parent).data().toString().trimmed());
        cells.removeAll(QString());
        const QModelIndex index = model.index(row, 0, parent);
        lines.emplace_back(index, (u"  "_s.repeated(depth) + cells.join(u" | "_s)).toStdString());
        if (const auto* tree = qobject_cast<const QTreeView*>(&view); tree && tree->isExpanded(index))
            collectRows(view, index, depth + 1, lines);
    }
}

/// Scrolls to the row, and returns its rectangle in the viewport.
QRect showRow(QAbstractItemView& view, std::string_view text)
{
    IndexedLines lines;
    collectRows(view, {}, 0, lines);
    for (const auto& [index, line] : lines) {
        if (line.find(text) != std::string::npos) {
            view.scrollTo(index);
            return view.visualRect(index);
        }
    }
    throw std::runtime_error("no row has " + std::string(text));
}

QWidget* focusWidget(Ide& ide)
{
    return QApplication::focusWidget() ? QApplication::focusWidget() : &ide.window;
}

} // namespace

QString ScriptedPrompts::fileToOpen(QWidget* /*parent*/, const QString& /*folder*/, const QString& /*filter*/)
{
    return takeFirst(files, {});
}

QString ScriptedPrompts::fileToSave(QWidget* /*parent*/, const QString& /*suggestion*/,
                                    const QString& /*filter*/)
{
    return takeFirst(files, {});
}

int ScriptedPrompts::ask(QWidget* /*parent*/, const QString& question, const QStringList& /*choices*/)
{
    asked.push_back(question.toStdString());
    if (whileAsking)
        whileAsking();
    return takeFirst(answers, -1);
}

Driver::Driver()
{
    // The offscreen platform complains of each thing that it does not do.
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& message) {
            if (!message.startsWith(u"This plugin does not support"))
                usual(type, context, message);
        });
}

void Driver::start(const QStringList& files)
{
    ide.reset();
    settings.reset();
    settings = std::make_unique<Settings>(path("settings.ini"));
    ide = std::make_unique<Ide>(*settings, prompts, path("data"));
    installFeatures(*ide);
    ide->start(files);
    ide->window.resize(1366, 768);
    ide->window.activateWindow();
    waitUntil([this] { return ide->window.isActiveWindow(); });
    settle();
}

void Driver::startOn(const char* sourceFile)
{
    start({write(sourcePath(sourceFile).filename().c_str(), readFile(sourcePath(sourceFile)))});
}

void Driver::startWith(std::string_view bytes)
{
    start({write("model.dms", bytes)});
}

QString Driver::path(const char* name) const
{
    return folder.filePath(toQString(name));
}

QString Driver::write(const char* name, std::string_view bytes) const
{
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(QByteArrayView(bytes).toByteArray()) < 0)
        throw std::runtime_error(std::string("cannot write ") + name);
    return file.fileName();
}

std::string Driver::read(const char* name) const
{
    return readFile(path(name).toStdString());
}

void Driver::waitUntil(const std::function<bool()>& condition)
{
    const QDeadlineTimer deadline(patienceMilliseconds);
    for (QTest::qWait(0); !condition(); QTest::qWait(1)) {
        if (deadline.hasExpired())
            throw std::runtime_error("waited in vain");
    }
}

void Driver::settle() const
{
    waitUntil([this] {
        emit ide->jobs.hurried();
        return ide->jobs.isIdle();
    });
    QTest::qWait(0);
    for (const QAbstractItemView* view : ide->window.findChildren<QAbstractItemView*>()) {
        QAbstractItemModel* model = view->model();
        if (model && model->parent() && !model->findChild<QAbstractItemModelTester*>())
            new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::Fatal, model);
    }
}

void Driver::afterInput() const
{
    if (patient)
        settle();
    else
        QTest::qWait(0);
}

void Driver::press(const char* keys) const
{
    QTest::keySequence(focusWidget(*ide), QKeySequence(toQString(keys)));
    afterInput();
}

void Driver::type(std::string_view utf8) const
{
    for (const char32_t character : toQString(utf8).toUcs4()) {
        QWidget* widget = focusWidget(*ide);
        if (character == U'\n') {
            QTest::keyClick(widget, Qt::Key_Return);
        } else if (character < 0x80) {
            QTest::keyClick(widget, static_cast<char>(character));
        } else {
            QInputMethodEvent input;
            input.setCommitString(QString::fromUcs4(&character, 1));
            QApplication::sendEvent(widget, &input);
        }
    }
    afterInput();
}

void Driver::click(const char* button) const
{
    for (QAbstractButton* candidate : ide->window.findChildren<QAbstractButton*>()) {
        if (candidate->isVisible() && candidate->isEnabled()
            && (candidate->objectName() == toQString(button) || candidate->text() == toQString(button))) {
            QTest::mouseClick(candidate, Qt::LeftButton, {}, {8, candidate->height() / 2});
            afterInput();
            return;
        }
    }
    throw std::runtime_error(std::string("no button to click is called ") + button);
}

void Driver::clickRow(const char* view, std::string_view text) const
{
    auto& list = find<QAbstractItemView>(view);
    const QRect row = showRow(list, text);
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, row.topLeft() + QPoint(2, 4));
    afterInput();
}

bool Driver::clickWhere(const char* view, std::string_view text, const std::function<bool()>& isHit) const
{
    auto& list = find<QAbstractItemView>(view);
    const QRect row = showRow(list, text);
    for (QPoint point(0, row.top() + 8); point.x() < list.viewport()->width(); point.rx() += 3) {
        QMouseEvent move(QEvent::MouseMove, point, list.viewport()->mapToGlobal(point), {}, {}, {});
        QApplication::sendEvent(list.viewport(), &move);
        if (isHit()) {
            QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, point);
            afterInput();
            return true;
        }
    }
    return false;
}

void Driver::clickValue(const char* view, std::string_view text, std::string_view value) const
{
    const auto isHovered = [&] {
        const std::optional<Value> hovered = ide->run.focus().hovered();
        return hovered && ide->run.data()->nameOf(*hovered) == toQString(value);
    };
    if (!clickWhere(view, text, isHovered))
        throw std::runtime_error("the row does not show " + std::string(value));
}

void Driver::clickRowLink(const char* view, std::string_view text) const
{
    if (!clickWhere(view, text, [&] { return find(view).cursor().shape() == Qt::PointingHandCursor; }))
        throw std::runtime_error("no link is in the row with " + std::string(text));
}

void Driver::choose(const char* action) const
{
    if (!ide->actions[action]->isEnabled())
        throw std::runtime_error(std::string(action) + " is disabled");
    ide->actions[action]->trigger();
    afterInput();
}

void Driver::openTrace(std::string_view bytes)
{
    prompts.files = {write("run.json", bytes)};
    choose("run.open");
}

void Driver::replaceInEditor(std::string_view old, std::string_view replacement) const
{
    const size_t begin = editor().utf8().find(old);
    if (begin == std::string::npos)
        throw std::runtime_error("the editor does not have " + std::string(old));
    editor().select({static_cast<uint32_t>(begin), static_cast<uint32_t>(begin + old.size())});
    editor().setFocus();
    if (replacement.empty())
        press("Del");
    else
        type(replacement);
}

bool Driver::shows(const char* id) const
{
    return std::ranges::any_of(ide->window.findChildren<QWidget*>(toQString(id)), &QWidget::isVisible);
}

QWidget& Driver::findWidget(const char* id) const
{
    for (QWidget* widget : ide->window.findChildren<QWidget*>(toQString(id))) {
        if (widget->isVisible())
            return *widget;
    }
    throw std::runtime_error(std::string("no visible widget is called ") + id);
}

std::string Driver::status() const
{
    return ide->window.statusBar()->currentMessage().toStdString();
}

CodeEditor& Driver::editor() const
{
    return EditorPane::current(*ide)->editor();
}

std::string Driver::pointedText(const CodeEditor& editor)
{
    std::string text;
    for (size_t at = editor.caret();
         at < editor.view().size() && editor.hasMark(CodeEditor::Mark::Pointed, at); ++at)
        text += editor.view()[at];
    return text;
}

std::string Driver::textOf(const char* id) const
{
    if (const auto* label = qobject_cast<QLabel*>(&findWidget(id)))
        return label->text().toStdString();
    QStringList texts;
    for (const QLabel* label : findWidget(id).findChildren<QLabel*>()) {
        if (label->isVisible() && !label->text().isEmpty())
            texts.append(label->text());
    }
    return texts.join(u'\n').toStdString();
}

Lines Driver::rows(const char* view) const
{
    IndexedLines indexed;
    collectRows(find<QAbstractItemView>(view), {}, 0, indexed);
    Lines lines;
    for (auto& [index, line] : indexed)
        lines.push_back(std::move(line));
    return lines;
}

void Driver::screenshot(const QString& file) const
{
    afterInput();
    if (!ide->window.grab().save(file))
        throw std::runtime_error("cannot write " + file.toStdString());
}

} // namespace nestor::test
