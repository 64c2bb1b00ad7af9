// GJS blocks a callback that comes from another thread, so a function that takes one for that never does its work.
import ts from 'typescript';
import { fault, nodes_in, package_of, type Check } from './check.js';

const is_call = (node: ts.Node): node is ts.CallExpression | ts.NewExpression =>
  ts.isCallExpression(node) || ts.isNewExpression(node);

export const check_threads: Check = (program, sources) =>
  nodes_in(sources, is_call, /run_in_thread|io_scheduler_push_job|\bThread\b/).flatMap((call) => {
    const declaration = program.getTypeChecker().getResolvedSignature(call)?.declaration;
    if (!declaration || !/^g(io|lib)-/.test(package_of(declaration) ?? '')) return [];
    if (!declaration.parameters.some((each) => /: \w*(Thread|IOSchedulerJob)Func\b/.test(each.getText())))
      return [];
    return fault(
      call,
      'This call cannot work, since GJS runs JavaScript in one thread only. ' +
        'Move the work to a module of its own, and run that in a worker with start_worker().',
    );
  });
