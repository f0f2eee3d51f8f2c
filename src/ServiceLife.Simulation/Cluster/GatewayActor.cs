using Akka.Actor;
using Akka.Cluster;

namespace ServiceLife.Simulation;

/// <summary>
/// The run's door to its workers. To the study each is a pool like the local one, which stops when the cluster finds
/// the worker gone.
/// </summary>
internal sealed class GatewayActor : ReceiveActor
{
    public const string Name = "gateway";

    private readonly Cluster cluster = Cluster.Get(Context.System);
    private readonly IActorRef study;
    private readonly Action<string> note;
    private readonly Action<string> listening;
    private readonly Dictionary<Address, IActorRef> links = [];
    private readonly HashSet<Address> refused = [];

    // Those that have greeted, which are owed word of the end even if they have not yet joined.
    private readonly Dictionary<Address, IActorRef> known = [];

    public GatewayActor(IActorRef study, Action<string> note, Action<string> listening)
    {
        (this.study, this.note, this.listening) = (study, note, listening);
        Receive<Parcel>(Admit);
        Receive<ClusterEvent.UnreachableMember>(lost => cluster.Down(lost.Member.Address));
        Receive<ClusterEvent.IMemberEvent>(
            change => Drop(change.Member),
            change => change.Member.Status is not (MemberStatus.Joining or MemberStatus.WeaklyUp or MemberStatus.Up)
        );
        Receive<RunEnded>(ended =>
        {
            Parcel farewell = new Packer(ProgramBuild.Id).Pack(ended)[0];
            foreach (IActorRef worker in known.Values)
            {
                worker.Tell(farewell);
            }

            Sender.Tell(known.Count);
        });
    }

    public static async Task DismissWorkersAsync(IActorRef gateway)
    {
        if (await gateway.Ask<int>(new RunEnded()).ConfigureAwait(false) > 0)
        {
            // Akka may close a connection before it has flushed it. A worker that misses the word still exits, only
            // later.
            await Task.Delay(TimeSpan.FromMilliseconds(200)).ConfigureAwait(false);
        }
    }

    protected override void PreStart()
    {
        cluster.Subscribe(
            Self,
            ClusterEvent.InitialStateAsEvents,
            typeof(ClusterEvent.IMemberEvent),
            typeof(ClusterEvent.UnreachableMember)
        );
        cluster.Join(cluster.SelfAddress);
        listening($"workers can join at {Show(cluster.SelfAddress)}");
    }

    private static string Show(Address address) => $"{address.Host}:{address.Port}";

    private void Admit(Parcel parcel)
    {
        (Address from, IActorRef worker) = (Sender.Path.Address, Sender);
        if (parcel.Build != ProgramBuild.Id && refused.Add(from))
        {
            note($"worker {Show(from)} is refused: it is version {parcel.Build}, and this run is {ProgramBuild.Id}");
        }

        if (parcel.Build != ProgramBuild.Id || parcel.Count == 0)
        {
            known[from] = worker;
            worker.Tell(Parcel.Greeting(ProgramBuild.Id));
            return;
        }

        if (
            !links.ContainsKey(from)
            && cluster.State.Members.Any(member =>
                member.Address == from
                && member.Status is MemberStatus.Joining or MemberStatus.WeaklyUp or MemberStatus.Up
            )
        )
        {
            links[from] = Context.ActorOf(Props.Create<LinkActor>(study, worker));
            note($"worker {Show(from)} has joined");
        }

        links.GetValueOrDefault(from)?.Tell(parcel);
    }

    private void Drop(Member member)
    {
        if (links.Remove(member.Address, out IActorRef? link))
        {
            Context.Stop(link);
            known.Remove(member.Address);
            note(
                $"worker {Show(member.Address)} "
                    + $"{(member.Status == MemberStatus.Down ? "does not answer" : "has left")}; its cases go "
                    + $"to the others"
            );
        }
    }

    /// <summary>Stands for one worker's pool.</summary>
    private sealed class LinkActor : ReceiveActor
    {
        public LinkActor(IActorRef study, IActorRef worker)
        {
            var packer = new Packer(ProgramBuild.Id);
            Receive<WorkMessage>(message =>
                Array.ForEach(packer.Pack(message), parcel => worker.Tell(parcel, ActorRefs.NoSender))
            );
            Receive<Parcel>(parcel =>
            {
                if (packer.Unpack(parcel) is (Pull or Finished) and var message)
                {
                    study.Tell(message);
                }
            });
        }
    }
}
