using System.Globalization;
using Akka.Actor;

namespace ServiceLife.Simulation;

/// <summary>
/// Owns one case at a time, with its samples and design points, and steps it one message at a time.
/// It pulls the next case when it is done, so that slow cases do not hold up the others.
/// </summary>
internal sealed class PopulationActor : ReceiveActor
{
    private readonly IActorRef study;
    private (CaseDefinition Case, CaseRun Run, IEnumerator<double> Steps)? current;
    private double reported;

    public PopulationActor(IActorRef study)
    {
        this.study = study;
        Receive<RunCase>(Begin);
        Receive<Step>(_ => TakeStep());
    }

    protected override void PreStart() => study.Tell(new WorkWanted());

    protected override void PreRestart(Exception reason, object message)
    {
        if (current is { } broken)
        {
            study.Tell(new CaseBroke(broken.Case, reason.Message));
        }

        base.PreRestart(reason, message);
    }

    private void Begin(RunCase order)
    {
        var run = new CaseRun(order.Case);
        (current, reported) = ((order.Case, run, run.Steps().GetEnumerator()), 0);
        Self.Tell(new Step());
    }

    private void TakeStep()
    {
        // Messages hold numbers, and a host program's threads may have any culture.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        if (current is not { } work)
        {
            return;
        }

        if (!work.Steps.MoveNext())
        {
            current = null;
            study.Tell(new CaseFinished(work.Run.Result));
            study.Tell(new WorkWanted());
            return;
        }

        if (work.Steps.Current >= reported + 0.02)
        {
            study.Tell(new CaseProgress(work.Case.Id, reported = work.Steps.Current));
        }

        Self.Tell(new Step());
    }
}
