# A rule for dualstep. Try it with: dualstep figure2 --rule THIS_FILE
#
# plan: now, end, z, and the lists pending, completed, jobs (by completion)
# job:  id, release, size, weight, density, pending, successor (or None),
#       completion and lam (now), old_completion and old (before z came)
# g(x), gamma(job, t), set_lambda(job, value, reason), print(text), math

check = "P"  # or "Q"; or "bound", which works under any policy

# def priority(job):  # optional: the highest runs first
#     return job.density

def arrive(plan):
    for j in reversed(plan.jobs):
        own = j.density * g(j.completion - j.release)
        if j.successor:
            meet = gamma(j.successor, j.completion)
            set_lambda(j, own + meet, "meet " + str(j.successor))
        else:
            set_lambda(j, own, "end at zero")
