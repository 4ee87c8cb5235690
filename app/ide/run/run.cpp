#include "app/ide/run/run.h"

#include <algorithm>
#include <utility>

#include "core/model/data.h"
#include "core/runs/catalogues.h"

namespace nestor {
namespace {

constexpr size_t undoDepth = 200;
/// An empty simulation is made while the window waits.
const Limits briefWork{.polls = 200'000};

bool isEmptySimulation(const RunData& run)
{
    return run.kind == RunSource::Kind::Simulation && run.trace.steps.empty() && !run.supposed;
}

bool isValueOf(Value value, const RunData& run)
{
    return !value.isConstant() || value.constantId() < std::ssize(run.model().constants);
}

/// Whether the value has the same history in both runs, and so is still the one that the user picked.
bool isSameValue(Value value, const RunData& before, const RunData& after)
{
    if (before.snapshot != after.snapshot || before.trace.catalogue != after.trace.catalogue)
        return false;
    const auto shared =
        std::ranges::mismatch(before.replay.steps, after.replay.steps).in2 - after.replay.steps.begin();
    return value.isConstant() || value.number() < after.replay.databases[shared].nextNumber();
}

} // namespace

Run::Run(Workspace& workspace, JobPool& jobs)
    : m_workspace(workspace)
    , m_builder(jobs, [this](const QString& message) {
        emit failed(message);
        followModel();
    })
{
    // A view shows the run before until its job ends, and a click there may pick a value of another model.
    // This hears of it before any view does.
    connect(&m_focus, &ValueFocus::selectedChanged, this, [this] {
        if (m_focus.selected() && !(data() && isValueOf(*m_focus.selected(), *data())))
            m_focus.select({});
    });
    connect(&workspace, &Workspace::currentChanged, this, &Run::switchDocument);
    connect(&workspace, &Workspace::modelChanged, this, &Run::followModel);
    connect(&workspace, &Workspace::closing, this, [this](Document* document) { m_parked.erase(document); });
}

bool Run::isStale() const
{
    return data() && !m_document->isCurrent(*data()->snapshot);
}

void Run::switchDocument()
{
    m_builder.cancel();
    if (m_document) {
        m_parked[m_document] = std::move(m_state);
        disconnect(m_document, nullptr, this, nullptr);
    }
    m_document = m_workspace.current();
    if (m_document) {
        connect(m_document, &Document::boundChanged, this, [this] {
            if (data() && data()->kind == RunSource::Kind::Simulation && data()->trace.bound
                && !isEmptySimulation(*data()))
                setBounded(true);
        });
    }
    m_state = std::exchange(m_parked[m_document], {});
    announce(nullptr);
}

void Run::followModel()
{
    if (!m_document || !m_document->lastGoodSnapshot() || isBusy() || (data() && !isEmptySimulation(*data())))
        return;
    RunSource source{.snapshot = m_document->lastGoodSnapshot()};
    if (!data() || data()->trace.bound)
        source.trace.bound = m_document->bound();
    if (data() && data()->snapshot == source.snapshot && data()->trace.bound == source.trace.bound)
        return;
    source.trace.catalogue = catalogueFor(source.snapshot);
    Budget budget;
    announce(std::exchange(m_state.now, {std::make_shared<RunData>(std::move(source), budget)}).data);
}

Catalogue Run::catalogueFor(const SnapshotPtr& snapshot) const
try {
    const Model& model = *snapshot->model;
    if (!hasCatalogue(model))
        return {};
    Budget budget(briefWork);
    if (data() && hasCatalogue(data()->model())) {
        const RunSketch sketch =
            sketchOf(data()->model(), {.catalogue = data()->replay.databases.front().catalogue()});
        Catalogue kept = std::get<FittedRun>(fit(model, sketch, budget)).trace.catalogue;
        if (!refusalOf(model, kept, budget))
            return kept;
    }
    return someCatalogue(model, m_document->catalogueSize(), 1, budget);
} catch (const Interrupted&) {
    return {}; // If the model does not allow this one, the run says so.
}

void Run::goTo(size_t position)
{
    if (!data())
        return;
    position = std::min(position, data()->length());
    if (std::exchange(m_state.now.position, position) != position)
        emit moved();
}

void Run::reveal(SourceRange range) const
{
    if (data())
        m_document->reveal(*data()->snapshot, range);
}

void Run::show(RunSource source, size_t position)
{
    build([source = std::move(source)](Budget& budget) { return RunData(source, budget); }, position);
}

void Run::load(std::function<RunSource(Budget&)> read)
{
    build([read = std::move(read)](Budget& budget) { return RunData(read(budget), budget); }, atEnd);
}

void Run::restart()
{
    if (m_document && m_document->lastGoodSnapshot())
        show({.snapshot = m_document->lastGoodSnapshot(),
              .trace = {.bound = m_document->bound(),
                        .catalogue = catalogueFor(m_document->lastGoodSnapshot())}});
}

void Run::branch(std::function<std::vector<Transition>(Budget&)> choose)
{
    // A run may come from a check at another bound, and the toolbar shows that of a simulation.
    if (const std::optional<int> bound = data()->trace.bound;
        bound && data()->kind != RunSource::Kind::Simulation)
        m_document->setBound(*bound);
    build([now = m_state.now, choose = std::move(choose)](
              Budget& budget) { return RunData(*now.data, now.position, choose(budget)); },
          atEnd);
}

void Run::unroll(size_t passes)
{
    RunSource source = static_cast<const RunSource&>(*data());
    source.passes = std::max<size_t>(passes, 1);
    show(std::move(source), position());
}

void Run::setBounded(bool bounded)
{
    // Under another bound it is no longer the run that a check gave, and a loop may not repeat.
    const RunData& run = *data();
    Trace trace{.bound = bounded ? std::optional(m_document->bound()) : std::nullopt,
                .steps = run.trace.loop ? run.replay.steps : run.trace.steps,
                .catalogue = run.trace.catalogue};
    show({.snapshot = run.snapshot, .trace = std::move(trace), .check = run.check},
         position() == run.length() ? atEnd : position());
}

void Run::build(std::function<RunData(Budget&)> make, size_t position)
{
    const auto work = [make = std::move(make)](const Job& job) {
        try {
            Budget budget = job.budget();
            return std::make_shared<const RunData>(make(budget));
        } catch (const Interrupted& cut) {
            throw JobError(tr("The run could not be shown. %1").arg(reasonOf(cut)));
        }
    };
    m_builder.start(work, [this, position](const RunDataPtr& built) {
        const Moment before = std::exchange(m_state.now, {built, std::min(position, built->length())});
        if (before.data)
            m_state.past.push_back(before);
        if (m_state.past.size() > undoDepth)
            m_state.past.erase(m_state.past.begin());
        m_state.future.clear();
        announce(before.data);
        followModel();
    });
}

void Run::travel(std::vector<Moment>& from, std::vector<Moment>& to)
{
    if (from.empty())
        return;
    m_builder.cancel();
    to.push_back(std::exchange(m_state.now, from.back()));
    from.pop_back();
    announce(to.back().data);
    followModel();
}

void Run::announce(const RunDataPtr& before)
{
    const std::optional<Value> selected = m_focus.selected();
    const bool keepsFocus = selected && before && isSameValue(*selected, *before, *data());
    {
        // Views must not hear of the focus while they still show the run before.
        const QSignalBlocker quiet(m_focus);
        m_focus.hover({});
        m_focus.select(keepsFocus ? selected : std::nullopt);
    }
    emit changed();
    emit moved();
    if (selected && !keepsFocus)
        emit m_focus.selectedChanged();
    emit m_focus.litChanged();
}

} // namespace nestor
