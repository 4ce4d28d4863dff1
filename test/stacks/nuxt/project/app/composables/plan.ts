// m4_if(PLAN == 'paid')
export const usePlan = () => 'kept';
// m4_else
export const usePlan = () => 'dropped-composable';
export const useAdverts = () => 'dropped-export';
// m4_endif
