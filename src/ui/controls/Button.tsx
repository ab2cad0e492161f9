import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

export interface ButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon;
  variant?: 'plain' | 'primary' | 'quiet' | 'danger';
  small?: boolean;
}

export function Button({
  icon: Icon,
  variant = 'plain',
  small,
  className,
  children,
  ...rest
}: ButtonProps): ReactElement {
  const classes = ['button', `button-${variant}`, small && 'button-small', !children && 'button-icon', className];
  return (
    <button type="button" className={classes.filter(Boolean).join(' ')} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children && <span>{children}</span>}
    </button>
  );
}

/** A button that shows only its icon. `label` is its name and its tooltip. */
export function IconButton({ label, ...rest }: ButtonProps & { icon: LucideIcon; label: string }): ReactElement {
  return <Button variant="quiet" aria-label={label} title={label} {...rest} />;
}
