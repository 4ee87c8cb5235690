#include "app/ide/features.h"
#include "app/ide/help/manual.h"
#include "app/ide/help/page_style.h"
#include "app/ide/help/page_view.h"
#include "app/ide/ide.h"
#include "app/ide/welcome/samples.h"
#include "widgets/base/controls.h"
#include "widgets/base/empty_state.h"
#include "widgets/rows/row_view.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QFileInfo>
#include <QLineEdit>
#include <QMessageBox>
#include <QScrollBar>
#include <QSplitter>
#include <QToolButton>

namespace nestor {
namespace {

constexpr qsizetype excerptBefore = 24;
constexpr qsizetype excerptAfter = 48;

Cell excerptOf(const QString& text, const QString& word)
{
    using enum Theme::Color;
    const qsizetype at = text.indexOf(word, 0, Qt::CaseInsensitive);
    if (at < 0)
        return textCell(text.left(excerptAfter) + u'…', MutedText);
    return {{u'…' + text.left(at).right(excerptBefore), MutedText},
            {text.mid(at, word.size()), Text, true},
            {text.mid(at + word.size(), excerptAfter) + u'…', MutedText}};
}

/// The manual in a window of its own, so that it can stand beside the work. The key of a row is the index of
/// its section.
class HelpWindow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::HelpWindow)

public:
    explicit HelpWindow(Ide& ide)
        : QWidget(&ide.window, Qt::Window)
        , m_ide(ide)
        , m_sections(manualSections())
        , m_search(new QLineEdit)
        , m_list(new RowView(ide.theme))
        , m_state(new EmptyState(ide.theme, "search", m_list))
        , m_view(new PageView(ide.theme))
    {
        setObjectName(u"help"_s);
        setWindowTitle(tr("Nestor Manual"));
        identify(m_search, "helpSearch", tr("Search the manual"));
        identify(m_list, "helpContents", tr("Contents"));
        identify(m_view, "helpPage", tr("Page of the manual"));
        m_search->setPlaceholderText(m_search->accessibleName());
        m_list->setWrapping(true);
        m_list->setUnfoldsChosen(true);
        layOut();

        connect(m_search, &QLineEdit::textChanged, this, &HelpWindow::list);
        connect(m_search, &QLineEdit::returnPressed, this, &HelpWindow::showFirstResult);
        connect(m_list, &RowView::rowChosen, this, &HelpWindow::showSection);
        connect(m_list, &RowView::rowActivated, m_view, qOverload<>(&QWidget::setFocus));
        connect(m_view, &PageView::anchorClicked, this, &HelpWindow::follow);
        list();
    }

    /// With no page, it shows the one that it showed last.
    void present(const QString& page)
    {
        show();
        raise();
        activateWindow();
        if (!page.isEmpty() || m_view->page().isEmpty())
            go(page.isEmpty() ? u"ide.md"_s : page, {});
        m_view->setFocus();
    }

private:
    struct Place {
        QString page;
        int scrolled = 0;
    };

    QAction* addCommand(const QString& text, const QList<QKeySequence>& keys,
                        const std::function<void()>& command)
    {
        QAction* action = addAction(text, this, command);
        action->setShortcuts(keys);
        return action;
    }

    void layOut()
    {
        m_back = addCommand(tr("Back"), {QKeySequence::Back}, [this] { goBack(); });
        m_back->setObjectName(u"helpBack"_s);
        m_back->setIcon(m_ide.theme.icon("previous"));
        m_back->setEnabled(false);
        addCommand(m_search->accessibleName(), {QKeySequence::Find}, [this] {
            m_search->selectAll();
            m_search->setFocus();
        });
        addCommand(tr("Close"), {Qt::Key_Escape, Qt::CTRL | Qt::Key_W}, [this] {
            close();
            m_ide.window.activateWindow();
        });

        auto* side = new QWidget;
        QVBoxLayout* column = makeColumn(side);
        QHBoxLayout* strip = addStrip(column);
        strip->addWidget(makeButton(m_back));
        strip->addWidget(m_search);
        column->addWidget(m_state);
        auto* splitter = new QSplitter;
        splitter->setHandleWidth(1);
        splitter->addWidget(side);
        splitter->addWidget(m_view);
        splitter->setStretchFactor(1, 1);
        splitter->setSizes({m_ide.theme.scaled(250), m_ide.theme.scaled(730)});
        makeColumn(this, {splitter});
        resize((QSize(980, 680) * m_ide.theme.scale()).boundedTo(m_ide.window.size()));
    }

    [[nodiscard]] QStringList words() const { return m_search->text().split(u' ', Qt::SkipEmptyParts); }

    [[nodiscard]] std::vector<Row> contents() const
    {
        std::vector<Row> pages;
        for (int key = 0; key < std::ssize(m_sections); ++key) {
            const ManualSection& section = m_sections[key];
            const bool isTitle = key == 0 || section.page != m_sections[key - 1].page;
            if (isTitle || section.level == 2)
                (isTitle ? pages : pages.back().children)
                    .push_back({.cells = {{{section.heading, Theme::Color::Text, isTitle}}},
                                .key = key,
                                .expanded = false});
        }
        return pages;
    }

    [[nodiscard]] std::vector<Row> results() const
    {
        std::vector<Row> rows;
        for (const size_t index : searchManual(m_sections, words())) {
            const ManualSection& section = m_sections[index];
            Cell cell{{section.heading, Theme::Color::Accent, true}, gapSpan()};
            cell += excerptOf(section.text, words().front());
            rows.push_back(
                {.cells = {cell},
                 .key = static_cast<int>(index),
                 .toolTip = std::ranges::find(m_sections, section.page, &ManualSection::page)->heading});
        }
        return rows;
    }

    void list()
    {
        m_list->setRootIsDecorated(words().isEmpty());
        m_list->setRows(words().isEmpty() ? contents() : results());
        if (m_list->rows().empty())
            m_state->showMessage(tr("No section has all of these words."));
        else
            m_state->showContent();
        if (words().isEmpty())
            m_view->markWords({});
    }

    void showFirstResult()
    {
        if (m_list->rows().empty())
            return;
        showSection(m_list->rows().front().key);
        m_list->setFocus();
    }

    void showSection(int key) { go(m_sections[key].page, m_sections[key].anchor); }

    void go(const QString& page, const QString& anchor)
    {
        if (!m_view->page().isEmpty())
            m_history.push_back({m_view->page(), m_view->verticalScrollBar()->value()});
        m_view->showPage(page, anchor);
        arrive(anchor);
    }

    void goBack()
    {
        m_view->showPage(m_history.back().page);
        m_view->verticalScrollBar()->setValue(m_history.back().scrolled);
        m_history.pop_back();
        arrive(m_view->shownAnchor());
    }

    void arrive(const QString& anchor)
    {
        m_view->markWords(words());
        m_back->setEnabled(!m_history.empty());
        const auto here = std::ranges::find_if(m_sections, [&](const ManualSection& section) {
            return section.page == m_view->page() && (anchor.isEmpty() || section.anchor == anchor);
        });
        m_list->setCurrentKey(static_cast<int>(here - m_sections.begin()));
        m_list->expand(m_list->currentIndex());
    }

    void follow(const QUrl& link)
    {
        const QFileInfo file(link.path());
        if (link.scheme() == exampleScheme) {
            m_ide.workspace.create(tr("example.dms"), m_view->example(link).toStdString());
            m_ide.window.activateWindow();
        } else if (!link.isRelative()) {
            QDesktopServices::openUrl(link);
        } else if (link.path().isEmpty() || manualPages().contains(link.path())) {
            go(link.path().isEmpty() ? m_view->page() : link.path(), link.fragment());
        } else if (link.path().startsWith(u"../samples/") && file.suffix() == u"dms"
                   && openSample(m_ide, link.path().section(u'/', 2).chopped(4))) {
            m_ide.window.activateWindow();
        } else {
            m_ide.inform(tr("%1 is part of Nestor's source code, not of this manual.").arg(file.fileName()));
        }
    }

    Ide& m_ide;
    std::vector<ManualSection> m_sections;
    QLineEdit* m_search;
    RowView* m_list;
    EmptyState* m_state;
    PageView* m_view;
    QAction* m_back = nullptr;
    std::vector<Place> m_history;
};

void showAbout(QWidget* parent)
{
    auto* box = new QMessageBox(parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle(HelpWindow::tr("About Nestor"));
    box->setIconPixmap(parent->windowIcon().pixmap(64));
    box->setText(u"<b>Nestor %1</b>"_s.arg(QCoreApplication::applicationVersion()));
    box->setInformativeText(
        HelpWindow::tr("An IDE and model checker for data-aware processes, made with Qt, "
                       "QScintilla and Graphviz. Its German interface is model-translated."));
    box->open();
}

} // namespace

void installHelp(Ide& ide)
{
    // The window is made when it is first wanted.
    const auto showing = [&ide, window = std::make_shared<HelpWindow*>()](const QString& page) {
        return [&ide, window, page] {
            if (!*window)
                *window = new HelpWindow(ide);
            (*window)->present(page);
        };
    };
    ActionRegistry& actions = ide.actions;
    actions.add({"help.manual", Menu::Help, 10, HelpWindow::tr("&Manual"), HelpWindow::tr("F1"), "book"},
                showing({}));
    actions.add({"help.tutorial", Menu::Help, 10, HelpWindow::tr("&Tutorial"), {}, "tutorial"},
                showing(u"tutorial.md"_s));
    actions.add({"help.language", Menu::Help, 10, HelpWindow::tr("The Modelling &Language"),
                 HelpWindow::tr("Shift+F1")},
                showing(u"language.md"_s));
    actions.add({"help.about", Menu::Help, 90, HelpWindow::tr("&About Nestor"), {}, "info"},
                [&ide] { showAbout(&ide.window); });
}

} // namespace nestor
