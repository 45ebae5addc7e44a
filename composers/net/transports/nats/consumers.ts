import type { ConsumerConfig, ConsumerInfo, JetStreamManager, StreamInfo } from "@nats-io/jetstream"
import { dotError, messageOf } from "../../../util/errors.js"
import { deniedSubject } from "./failures.js"
import { covers, overlaps } from "./subjects.js"

/** The consumers that a queue needs. */
export interface Wanted {
  readonly queue: string
  /** The subjects of the accepted paths. No two overlap. */
  readonly subjects: readonly string[]
  /** In nanoseconds. */
  readonly ackWait: number
}

// Marks a consumer whose filter is exactly what some worker asked for.
const DESCRIPTION = "Takes one subject for a dotwire queue"

/** Whether the server says that there is no such stream or consumer. */
export const isMissing = (error: unknown): boolean => (error as { status?: number }).status === 404

// As against a failure that may pass, such as that of a server which is starting.
const isRefusal = (error: unknown): boolean =>
  !!deniedSubject(error) ||
  ((error as Error).name === "JetStreamApiError" && (error as { status?: number }).status !== 503)

/** Gives the subjects that a consumer takes. */
export const filtersOf = ({ config }: ConsumerInfo): string[] =>
  config.filter_subjects ?? [config.filter_subject || ">"]

const filterOf = (consumer: ConsumerInfo): string => filtersOf(consumer)[0]!

// FNV-1a. A name is a folder on the server, so it has to be short and cannot spell the subject.
function nameFor(queue: string, subject: string): string {
  let hash = 0xcbf29ce484222325n
  for (const character of subject) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(character.charCodeAt(0))) * 0x100000001b3n)
  }
  return `${queue}~${hash.toString(36)}`
}

async function listFamily(
  { consumers }: JetStreamManager,
  stream: string,
  { queue, subjects }: Wanted,
): Promise<ConsumerInfo[]> {
  const family: ConsumerInfo[] = []
  try {
    for await (const each of consumers.list(stream)) {
      if (each.name === queue || each.name.startsWith(`${queue}~`)) family.push(each)
    }
    return family
  } catch (failure) {
    if (!deniedSubject(failure)) throw failure
    // An account that may not list them may still ask for its own.
    const names = [queue, ...subjects.map((subject) => nameFor(queue, subject))]
    const find = (name: string): Promise<ConsumerInfo[]> =>
      consumers.info(stream, name).then(
        (found) => [found],
        (error: unknown) => (isMissing(error) ? [] : Promise.reject(error)),
      )
    return (await Promise.all(names.map(find))).flat()
  }
}

/**
 * Makes or mends the durable consumers of a queue, and gives those to read. A 2.9 server takes one
 * filter for a consumer, and no filter covers both a subject and those below it, so each subject
 * has its own. The first bears the queue's name. `known` are those that were read until now.
 */
export async function ensureConsumers(
  manager: JetStreamManager,
  { config: { name: stream, retention } }: StreamInfo,
  wanted: Wanted,
  known: readonly ConsumerInfo[],
): Promise<ConsumerInfo[]> {
  const { queue, subjects, ackWait } = wanted
  const { consumers } = manager
  const isWorkQueue = retention === "workqueue"
  const family = new Map(
    (await listFamily(manager, stream, wanted)).map((each) => [each.name, each]),
  )
  const first = family.get(queue)

  const refuse = (name: string, subject: string, reason: string, cause?: unknown): Error =>
    dotError(
      "DOT_REFUSED",
      `Consumer ${name} of stream ${stream} cannot take "${subject}": ${reason}`,
      cause ? { cause } : {},
    )

  const save = async (
    name: string,
    subject: string,
    request: Promise<ConsumerInfo>,
  ): Promise<void> => {
    try {
      family.set(name, await request)
    } catch (error) {
      if (!isRefusal(error)) throw error
      // Another worker may have made it meanwhile.
      const found = await consumers.info(stream, name).catch(() => undefined)
      if (!found || filterOf(found) !== subject)
        throw refuse(name, subject, messageOf(error), error)
      family.set(name, found)
    }
  }

  // A consumer that takes over from another goes on where that one was.
  const create = (subject: string, forerunner?: ConsumerInfo): Promise<void> => {
    const name = family.has(queue) ? nameFor(queue, subject) : queue
    const config: Partial<ConsumerConfig> = {
      ack_policy: "explicit",
      ack_wait: ackWait,
      ...(forerunner ?? first)?.config,
      name: undefined,
      durable_name: name,
      description: DESCRIPTION,
      filter_subject: subject,
    }
    const done = forerunner?.ack_floor.stream_seq
    // A work queue holds only what is still to do, and allows no other start.
    if (done && !isWorkQueue) {
      config.deliver_policy = "by_start_sequence"
      config.opt_start_seq = done + 1
      config.opt_start_time = undefined
    } else if (!forerunner && config.opt_start_seq) {
      // Where another subject was taken over says nothing of this one.
      config.deliver_policy = "all"
      config.opt_start_seq = undefined
    }
    return save(name, subject, consumers.add(stream, config))
  }

  if (first?.config.deliver_subject) throw refuse(queue, subjects[0]!, "it is no pull consumer")

  // Filters that no version of this library writes are an operator's choice.
  if (first && (filtersOf(first).length > 1 || filterOf(first).includes("*"))) {
    const filters = filtersOf(first)
    const isReached = (subject: string): boolean =>
      filters.some((filter) => overlaps(filter, subject) || overlaps(filter, `${subject}.>`))
    const missed = subjects.find(
      (subject) => !isReached(subject) && !isReached(subject.replace(/\.>$/, "")),
    )
    if (missed) throw refuse(queue, missed, `its filter is ${filters.join(", ")}`)
    return [first]
  }

  // One that takes more than was asked for is divided.
  if (first && first.config.description !== DESCRIPTION && !subjects.includes(filterOf(first))) {
    const [kept, ...others] = subjects.filter((subject) => covers(filterOf(first), subject))
    if (kept) {
      const change = { filter_subject: kept, description: DESCRIPTION }
      const narrow = (): Promise<void> => save(queue, kept, consumers.update(stream, queue, change))
      // A work queue allows no overlap. Elsewhere a gap could lose messages or their position.
      if (isWorkQueue) await narrow()
      for (const subject of others) {
        if (!family.has(nameFor(queue, subject))) await create(subject, first)
      }
      if (!isWorkQueue) await narrow()
    }
  }

  for (const subject of subjects) {
    if ([...family.values()].some((each) => covers(filterOf(each), subject))) continue
    for (const each of isWorkQueue ? family.values() : []) {
      if (!covers(subject, filterOf(each))) continue
      // It is in the way of the wider one, and its messages stay in the stream.
      await consumers.delete(stream, each.name).catch((error: unknown) => {
        if (isMissing(error)) return
        throw isRefusal(error) ? refuse(each.name, subject, messageOf(error), error) : error
      })
      family.delete(each.name)
    }
    await create(
      subject,
      known.find((each) => filterOf(each) === subject),
    )
  }

  // For each subject: the narrowest that covers it, and those that were made for parts of it.
  const narrowestFirst = [...family.values()].sort(
    (one, other) =>
      filterOf(other).split(".").length - filterOf(one).split(".").length ||
      Number(filterOf(one).endsWith(">")) - Number(filterOf(other).endsWith(">")),
  )
  const serves = (consumer: ConsumerInfo, subject: string): boolean =>
    covers(subject, filterOf(consumer)) ||
    consumer === narrowestFirst.find((each) => covers(filterOf(each), subject))
  return narrowestFirst.filter((each) => subjects.some((subject) => serves(each, subject)))
}
