version: 2
title: "A short tour of the app"
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: 2, release: 1, size: 1, weight: 3}
  - {id: 3, release: 2, size: 2, weight: 4}
pages:
  - view: text
    text: |
      Jobs arrive one by one at a single machine, and a simple rule decides which of them runs.
      dualstep shows a proof that the resulting schedule is a good one. The proof is a picture,
      and it is redrawn each time a job arrives.

      This tour shows you how to read the screen. The lessons after it explain the proof.
      They assume that you know the dual of a linear program, and nothing about scheduling.

      [[Press → for the next page, and ← for the page before.]]

  - text: |
      These are the jobs. A job appears at its release time. Its size is the machine time that it
      needs, and its weight says how much it matters.

      The rule is to run the job of highest density, which is weight divided by size. A job may be
      interrupted, and continued later.

  - arrival: 2
    text: |
      Two jobs have arrived. Time runs to the right, and $τ$ marks the present.

      The strip under the plot is the schedule. Job 2 is denser than job 1, so it interrupts
      job 1. The part after $τ$ is only a plan, which a later job may change.

  - light: {jobs: [1, 2]}
    text: |
      Each job has a line. It starts at the job's release, at a height called $λ$, and falls by the
      job's density in each unit of time. So a denser job has a steeper line.

      Some pages ask a question. [[Type a number and press enter, or skip with →. You have two tries.]]
    question: "At what time does line 1 become the highest line again?"
    answer: C(2)
    working: "The lines cross at time {{C(2)}}. The strip shows that job 1 gets the machine back just then."

  - text: |
      The area under the highest line has the colour of that line's job. Compare those colours with
      the strip: at every time, the job that runs has the highest line.

      The proof must choose the heights $λ$ so that this is always true.

  - arrival: 3
    step: anchor
    show: [sentence]
    text: |
      When a job arrives, the heights are chosen again in a few small steps. The app describes
      each step in one sentence, with its numbers. Here job 3 has just arrived.

  - step: meet
    light: {jobs: [1, 2, 3]}
    show: [checks]
    text: |
      Checks run at every step. One that does not hold yet is called open. Here the check named P2
      is open, because of the times from {{r(2)}} to {{C(2)}}.
    question: "What is wrong at those times?"
    choices: ["Job 2 was running, but line 1 is higher.", "Job 1 was running, but line 2 is higher."]
    right: 1
    working: "The strip shows job 2 there, but the area above it has the colour of job 1. A later step will raise line 2."

  - step: end
    show: [checks, side]
    text: |
      After the last step, line 2 has been raised and every check holds.

      [[Press tab to leave this page and explore. Then ← and → take steps, r releases a job of your
      own, and u undoes a change. esc brings you back to this page as it was.]]

  - view: text
    text: |
      Recap. The strip is the schedule, and each job has a line. The proof chooses the height of
      each line so that the running job's line is always on top.

      Lessons 1 to 5 explain why this picture is a proof, and what it proves. Lessons 9 and 10
      extend it to other costs. Those seven are the core of the course, and the rest are optional.

      [[On any page, ? opens a glossary of the terms and symbols, and tab lets you explore. Your
      experiments never change a lesson.]]
