/** The files chosen in a form's file input. */
export function filesIn(form: FormData, name: string): File[] {
  return form.getAll(name).filter((value) => value instanceof File);
}
