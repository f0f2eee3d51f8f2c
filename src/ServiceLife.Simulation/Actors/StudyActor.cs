using Akka.Actor;

namespace ServiceLife.Simulation;

/// <summary>
/// Hands cases to the pools that ask for them. A case is always either waiting or out under exactly one ticket,
/// and only the outcome under that ticket counts, so none is lost and none is counted twice.
/// </summary>
internal sealed class StudyActor : ReceiveActor
{
    private readonly TimeSpan timeLimit;
    private readonly Action<int> capacityChanged;
    private readonly Action<Exception> broke;
    private readonly LinkedList<Job> waiting = [];
    private readonly Dictionary<IActorRef, Pool> pools = [];
    private long lastTicket;

    /// <param name="timeLimit">Of each case; zero for none.</param>
    /// <param name="capacityChanged">Told how many cases all pools together take at once.</param>
    /// <param name="broke">Told of a fault here, which ends the run, as this state cannot be rebuilt.</param>
    public StudyActor(TimeSpan timeLimit, Action<int> capacityChanged, Action<Exception> broke)
    {
        (this.timeLimit, this.capacityChanged, this.broke) = (timeLimit, capacityChanged, broke);
        Receive<Job>(job =>
        {
            waiting.AddLast(job);
            HandOut();
        });
        Receive<Pull>(Reconcile);
        Receive<CaseProgress>(update =>
            pools.GetValueOrDefault(Sender)?.Jobs.GetValueOrDefault(update.Ticket)?.Progress(update.Share)
        );
        Receive<Finished>(outcome =>
        {
            if (pools.TryGetValue(Sender, out Pool? pool) && pool.Jobs.Remove(outcome.Ticket, out Job? job))
            {
                job.Done.SetResult(outcome);
            }
        });
        Receive<Terminated>(gone =>
        {
            TakeBack(pools[gone.ActorRef], _ => true);
            pools.Remove(gone.ActorRef);
            HandOut();
        });
    }

    protected override void PreRestart(Exception reason, object message)
    {
        broke(reason);
        base.PreRestart(reason, message);
    }

    private void Reconcile(Pull pull)
    {
        if (!pools.TryGetValue(Sender, out Pool? pool))
        {
            pool = pools[Context.Watch(Sender)] = new Pool();
        }

        // Messages keep their order, so a case that the pool has heard of, does not hold and has not finished was lost
        // on the way.
        TakeBack(pool, ticket => ticket <= pull.Seen && !pull.Holding.Contains(ticket));
        pool.Room = pull.Slots - pull.Holding.Length - pool.Jobs.Keys.Count(ticket => ticket > pull.Seen);
        pool.Slots = pull.Slots;
        capacityChanged(pools.Values.Sum(each => each.Slots));
        HandOut();
        Sender.Tell(new Issued(lastTicket));
    }

    private void TakeBack(Pool pool, Func<long, bool> isLost)
    {
        foreach (long ticket in pool.Jobs.Keys.Where(isLost).OrderDescending().ToList())
        {
            waiting.AddFirst(pool.Jobs[ticket]);
            pool.Jobs.Remove(ticket);
        }
    }

    private void HandOut()
    {
        foreach ((IActorRef address, Pool pool) in pools)
        {
            for (; pool.Room > 0 && waiting.First is { Value: var job }; pool.Room--)
            {
                waiting.RemoveFirst();
                pool.Jobs[++lastTicket] = job;
                address.Tell(new Assignment(lastTicket, job.Order, timeLimit));
            }
        }
    }

    private sealed class Pool
    {
        public Dictionary<long, Job> Jobs { get; } = [];

        public int Slots { get; set; }

        /// <summary>How many more cases it can take.</summary>
        public int Room { get; set; }
    }
}
